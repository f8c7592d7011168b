// What the product import and the translation import share.
import { Refusal } from "../../platform/refusals"
import type { OriginalTexts, TranslatedKind, TranslationChanges } from "../../types/translations"
import { type StoredTranslation, withChanges } from "../translations/translation"
import { t } from "./messages"
import type { Sheet } from "./sheet"

/**
 * The offered locales that a sheet has columns for. `form` matches the key of such a column, and captures
 * its locale. A column in any other language is passed over.
 */
export function localesIn(sheet: Sheet, form: RegExp, offered: string[]): string[] {
  const found = sheet.keysLike(form).flatMap((key) => {
    const locale = offered.find((each) => each.toLowerCase() === form.exec(key)?.[1])
    if (!locale) sheet.findings.notice(t("notice.languageNotOffered"), sheet.headingOf(key))
    return locale ?? []
  })
  return [...new Set(found)]
}

/** Says why a translation would be refused, or returns undefined if it can be saved. */
export function translationFault(
  kind: TranslatedKind,
  original: OriginalTexts,
  stored: StoredTranslation,
  changes: TranslationChanges,
): string | undefined {
  try {
    withChanges(kind, original, stored, changes)
    return undefined
  } catch (error) {
    if (error instanceof Refusal) return error.sentence()
    throw error
  }
}
