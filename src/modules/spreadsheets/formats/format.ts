import { transliterate } from "transliteration"
import type { Sheet } from "../sheet"
import type { SheetRow } from "../sheet-row"

/** Another platform's export. Its rows are turned into the template's, and then planned like those. */
export interface Format {
  name: string
  /** A header is of this format if each of these matches one of its `plainWords`. */
  telltales: RegExp[]
  makesHandles?: true
  /** The key by which `rows` reads a column. One that has none is passed over. */
  keyFor(words: string): string | undefined
  rows(sheet: Sheet, currency: string): Iterable<SheetRow>
}

/** "Regulärer Preis (€)" is "regularer preis eur". */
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

/** Each key with a pattern for its headings. A `#` stands for a number, which the key gets too. */
export function dictionary(patterns: Record<string, string>): Format["keyFor"] {
  const forms = Object.entries(patterns).map(
    ([key, pattern]) =>
      [key, new RegExp(`^(?:${pattern.replaceAll("#", " ?\\d{1,3} ?")})$`)] as const,
  )
  return (words) =>
    forms.find(([, form]) => form.test(words))?.[0].replace("#", /\d+/.exec(words)?.[0] ?? "")
}
