import type { ReactElement } from "react"
import { currentLocale, localeName } from "../../platform/language/locales"
import { isTranslated, TRANSLATED_LOCALES } from "../shell/language"
import { SelectField, type Option } from "./fields"
import { t } from "./messages"

/** A language in the reader's words and in its own, so that anybody finds theirs: "German · Deutsch". */
export function languageName(locale: string): string {
  const [name, ownName] = [localeName(locale, currentLocale()), localeName(locale)]
  return name === ownName ? name : t("locale.withOwnName", { name, ownName })
}

/** Chooses a store's `locale`. The empty choice follows the first of the marketplace's locales. */
export function LocaleField({
  chosen,
  offered,
}: {
  chosen: string | null
  offered: string[]
}): ReactElement {
  const locales = new Set([...TRANSLATED_LOCALES, ...offered, ...(chosen ? [chosen] : [])])
  const optionFor = (locale: string): Option => {
    const name = languageName(locale)
    return [locale, isTranslated(locale) ? name : t("locale.untranslated", { name })]
  }
  return (
    <SelectField
      label={t("locale.label")}
      hint={t("locale.hint")}
      name="locale"
      defaultValue={chosen ?? ""}
      options={[
        ["", t("locale.inherited", { name: localeName(offered[0], currentLocale()) })],
        ...[...locales].map(optionFor),
      ]}
    />
  )
}
