import { StatusBadge } from "@medusajs/ui"
import type { PropsWithChildren, ReactElement } from "react"
import { Panel } from "../../../admin/shared/form"
import { Card, Loaded } from "../../../admin/shared/layout"
import { currentLocale, localeName } from "../../../platform/language/locales"
import { TranslationForm } from "./form"
import { useLocalesToTranslate } from "./locales"
import { t } from "./messages"
import { useLanguages, type Language, type Subject } from "./texts"

function Progress({ texts }: Language): ReactElement {
  const count = texts.filter(({ translation }) => translation).length
  if (texts.some(({ isOutdated }) => isOutdated))
    return <StatusBadge color="orange">{t("translations.status.outdated")}</StatusBadge>
  if (!count) return <StatusBadge color="grey">{t("translations.status.none")}</StatusBadge>
  return count === texts.length ? (
    <StatusBadge color="green">{t("translations.status.complete")}</StatusBadge>
  ) : (
    <StatusBadge color="blue">
      {t("translations.status.partial", { count, total: texts.length })}
    </StatusBadge>
  )
}

type Props = PropsWithChildren<Subject & { canEdit?: boolean }>

/** Lists each language with how much of a record is translated. The children are shown in each form. */
export function TranslationsCard({
  canEdit = true,
  children,
  ...subject
}: Props): ReactElement | null {
  const locales = useLocalesToTranslate()
  const query = useLanguages(subject, locales)
  if (!locales.length) return null
  return (
    <Card title={t("translations.title")} hint={t("translations.hint")}>
      <Loaded query={query}>
        {(languages) => (
          <ul>
            {languages.map((language) => {
              const name = localeName(language.locale, currentLocale())
              return (
                <li
                  key={language.locale}
                  aria-label={name}
                  className="border-ui-border-base gap-small small:px-8 flex flex-wrap items-center border-t px-4 py-3"
                >
                  <span className="txt-compact-small-plus grow">{name}</span>
                  <Progress {...language} />
                  {canEdit && (
                    <Panel
                      label={t("translations.label")}
                      title={t("translations.into", { language: name })}
                      hint={t("translations.formHint")}
                    >
                      {(close) => (
                        <TranslationForm path={subject.path} languages={[language]} onDone={close}>
                          {children}
                        </TranslationForm>
                      )}
                    </Panel>
                  )}
                </li>
              )
            })}
          </ul>
        )}
      </Loaded>
    </Card>
  )
}
