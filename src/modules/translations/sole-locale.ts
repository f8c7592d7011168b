// A marketplace with one language and no translations need not look for any. Each look-up finds out
// whether that is the case, and the process then skips the look-ups in that language for a while.
import { languageOfLocale } from "../../platform/language/locales"

/** How long another process may take to learn of a marketplace's first translation. */
const REMEMBERED_MS = 5000

let known: { language: string; until: number } | undefined
let timesForgotten = 0

/** Selects the marketplace's only locale, if neither a record nor an order has a translation. */
export const SOLE_LOCALE_SQL = `
  SELECT locales[1] FROM markethall_locales() locales WHERE cardinality(locales) = 1
    AND NOT EXISTS (SELECT 1 FROM markethall_translation WHERE locale IN (locales[1], split_part(locales[1], '-', 1)))
    AND NOT EXISTS (SELECT 1 FROM line_item WHERE markethall_sold_translation IS NOT NULL)
    AND NOT EXISTS (SELECT 1 FROM shipping_method WHERE markethall_sold_translation IS NOT NULL)`

export const isSoleLocale = (locale: string): boolean =>
  known?.language === languageOfLocale(locale) && Date.now() < known.until

/** Call this once a translation or the marketplace's locales may have changed. */
export function forgetSoleLocale(): void {
  known = undefined
  timesForgotten++
}

/** Call this before a look-up. The returned function takes what the look-up has found. */
export function learnSoleLocale(): (locale: string | null) => void {
  const timesAtStart = timesForgotten
  return (locale) => {
    if (timesAtStart !== timesForgotten) return
    known = locale
      ? { language: languageOfLocale(locale), until: Date.now() + REMEMBERED_MS }
      : undefined
  }
}
