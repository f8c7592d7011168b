import type { ReactElement } from "react"
import { Panel } from "../../../admin/shared/form"
import { Loaded } from "../../../admin/shared/layout"
import { TranslationForm } from "./form"
import { useLocalesToTranslate } from "./locales"
import { t } from "./messages"
import { useLanguages, type Subject } from "./texts"

function AllLanguages({ close, ...subject }: Subject & { close(): void }): ReactElement {
  const query = useLanguages(subject, useLocalesToTranslate())
  return (
    <Loaded query={query}>
      {(languages) => <TranslationForm path={subject.path} languages={languages} onDone={close} />}
    </Loaded>
  )
}

/** A button for a list's row, which opens a record's few texts in every language. */
export const TranslateAction = ({
  name,
  ...subject
}: Subject & { name: string }): ReactElement | null =>
  useLocalesToTranslate().length ? (
    <Panel
      label={t("translations.label")}
      title={t("translations.named", { name })}
      hint={t("translations.formHint")}
    >
      {(close) => <AllLanguages {...subject} close={close} />}
    </Panel>
  ) : null
