import { Heading, Text } from "@medusajs/ui"
import type { PropsWithChildren, ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Edits, Values } from "../../../admin/shared/edits"
import { Field, TextField } from "../../../admin/shared/fields"
import { Form } from "../../../admin/shared/form"
import { Warning } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { currentLocale, directionOf, localeName } from "../../../platform/language/locales"
import { t } from "./messages"
import { changesOf, type Language, type TranslatableText } from "./texts"

function TranslationField({
  text,
  locale,
}: {
  text: TranslatableText
  locale: string
}): ReactElement {
  const { name, label, original, translation, isOutdated, isLong } = text
  const control = { name, label, defaultValue: translation, lang: locale, dir: directionOf(locale) }
  return (
    <div className="gap-2xsmall flex flex-col">
      {isLong ? (
        <TextField {...control} rows={original.length > 500 ? 12 : 4} />
      ) : (
        <Field {...control} />
      )}
      {original && (
        <div
          tabIndex={isLong ? 0 : undefined}
          className="border-ui-border-strong text-ui-fg-subtle txt-small mt-1 max-h-48 overflow-auto border-s-2 ps-2"
        >
          <p className="txt-compact-xsmall-plus">{t("translations.original")}</p>
          <p dir="auto" className="whitespace-pre-wrap [overflow-wrap:anywhere]">
            {original}
          </p>
        </div>
      )}
      {isOutdated && <Warning>{t("translations.outdated")}</Warning>}
    </div>
  )
}

/** The texts of one or more languages, each with its original. The children come before the fields. */
export function TranslationForm({
  path,
  languages,
  onDone,
  children,
}: PropsWithChildren<{ path: string; languages: Language[]; onDone(): void }>): ReactElement {
  // An outdated text is sent even if it is unchanged, which confirms the translation.
  async function save(values: Values, api: Api, _: FormData, edits: Edits): Promise<void> {
    for (const { locale, texts } of languages) {
      const saved = texts.filter(({ name, isOutdated }) => isOutdated || name in edits.values)
      if (saved.length) await api.post(`${path}/translations/${locale}`, changesOf(saved, values))
    }
  }

  if (languages.every(({ texts }) => !texts.length)) return <Text>{t("translations.noTexts")}</Text>
  return (
    <Form submit={common("action.save")} onSubmit={save} onDone={onDone}>
      {children}
      {languages.map(({ locale, texts }) => {
        const language = localeName(locale, currentLocale())
        return (
          <div key={locale} role="group" aria-label={language} className="gap-base flex flex-col">
            {languages.length > 1 && <Heading level="h3">{language}</Heading>}
            {texts.map((text) => (
              <TranslationField key={text.name} {...{ text, locale }} />
            ))}
          </div>
        )
      })}
    </Form>
  )
}
