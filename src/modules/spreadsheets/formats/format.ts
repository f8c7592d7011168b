import { transliterate } from "transliteration"
import type { Sheet } from "../sheet"
import type { SheetRow } from "../sheet-row"

/**
 * The export format of another platform. Its rows are converted to the template's rows, and then
 * planned in the same way.
 */
export interface Format {
  name: string
  /** A header has this format if each pattern matches the `plainWords` of one of its headings. */
  signatureHeadings: RegExp[]
  makesHandles?: true
  /** The key by which `rows` reads a column. A column without a key is ignored. */
  keyFor(words: string): string | undefined
  rows(sheet: Sheet, currency: string): Iterable<SheetRow>
}

/**
 * Normalizes a heading to lower-case ASCII words: "Regulärer Preis (€)" becomes "regularer preis
 * eur".
 */
export const plainWords = (heading: string): string =>
  transliterate(
    heading
      .slice(0, 100)
      .replace("€", " eur")
      .replace("£", " gbp")
      .replace(/\bzł/i, " pln")
      .replace(/\bKč/i, " czk"),
  )
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim()

/**
 * Builds a `keyFor` from a pattern of headings for each key. A `#` stands for a number, which is
 * copied into the key.
 */
export function dictionary(patterns: Record<string, string>): Format["keyFor"] {
  const forms = Object.entries(patterns).map(
    ([key, pattern]) =>
      [key, new RegExp(`^(?:${pattern.replaceAll("#", " ?\\d{1,3} ?")})$`)] as const,
  )
  return (words) =>
    forms.find(([, form]) => form.test(words))?.[0].replace("#", /\d+/.exec(words)?.[0] ?? "")
}
