// Each country's order of fields, labels, required fields and postal codes.
import { ADDRESS_DATA } from "./address-data"
import { linesOfText } from "./lines"

export interface PostalAddress {
  first_name?: string | null
  last_name?: string | null
  company?: string | null
  address_1?: string | null
  address_2?: string | null
  postal_code?: string | null
  city?: string | null
  province?: string | null
  country_code?: string | null
}

export const fullName = (person?: PostalAddress | null): string =>
  [person?.first_name, person?.last_name].filter(Boolean).join(" ")

/** The fields whose use, order and label depend on the country. */
export const PLACE_FIELDS = ["postal_code", "city", "province"] as const

export type PlaceField = (typeof PLACE_FIELDS)[number]

/** The letter of each field in the metadata. `N` is the name, `O` the company and `A` the street. */
const LETTERS = { postal_code: "Z", city: "C", province: "S" }

/** The metadata's rules for a country that has none of its own. */
const DEFAULTS = { format: "%N%n%O%n%A%n%C", required: "AC" }

const rulesOf = (
  countryCode?: string | null,
): typeof DEFAULTS & Partial<Record<string, string>> => ({
  ...DEFAULTS,
  ...ADDRESS_DATA[countryCode?.toUpperCase() ?? ""],
})

/** An unknown country needs a street and a city. */
export function requiredPartsIn(countryCode?: string | null): ("address_1" | PlaceField)[] {
  const { required } = rulesOf(countryCode)
  return ["address_1", ...PLACE_FIELDS.filter((field) => required.includes(LETTERS[field]))]
}

/**
 * What the country calls a field, such as "zip" or "prefecture". Returns undefined if the country
 * has no term of its own.
 */
export function fieldTypeIn(
  countryCode: string | null | undefined,
  field: PlaceField,
): string | undefined {
  const { postalCodeType, cityType, provinceType } = rulesOf(countryCode)
  return { postal_code: postalCodeType, city: cityType, province: provinceType }[field]
}

/** People write a code with or without its hyphen, its space, and a prefix such as "DK-" or "〒". */
function spellingsOf(text: string, country: string): string[] {
  const code = text
    .normalize("NFKC")
    .replace(/[\p{Pd}−ー]/gu, "-")
    .trim()
    .toUpperCase()
  const bare = code.replace(/^([A-Z]{1,2}-|〒)/, "").replace(/[\s-]/g, "")
  const divided = [2, 3, 4, 5].flatMap((at) =>
    ["-", " "].map((divider) => bare.slice(0, at) + divider + bare.slice(at)),
  )
  return [code, bare, `${country}-${bare}`, ...divided]
}

/** Accepts any text in a country that has no postal codes. */
export function isPostalCodeIn(countryCode: string | null | undefined, text: string): boolean {
  const { postalCode } = rulesOf(countryCode)
  if (!countryCode || !postalCode) return true
  const pattern = new RegExp(`^(?:${postalCode})$`)
  return spellingsOf(text, countryCode.toUpperCase()).some((code) => pattern.test(code))
}

/**
 * Adds the fields that a format lacks. An address may have a field that its country's post does
 * not use, such as a county in the UK, and nothing that was typed may get lost.
 */
function withEveryField(format: string): string {
  let full = format
  const endsWithName = format.indexOf("%N") > format.indexOf("%A")
  if (!full.includes("%C")) full = full.replace("%A", endsWithName ? "%C%n%A" : "%A%n%C")
  if (!full.includes("%S")) full = full.replace(/%C.*?(?=%n|$)/, "$&%n%S")
  return full.includes("%Z") ? full : `${full}%n%Z`
}

/**
 * The fields of a form from the street to the province, in the country's order for a reader of the
 * locale. A postal code or a province that the country does not use is left out, unless `isFilled`
 * says that it has text. The city always stays, although the metadata counts it as part of the
 * street in a country such as Japan.
 */
export function placeFieldsIn(
  countryCode: string | null | undefined,
  locale: string,
  isFilled: (field: PlaceField) => boolean,
): ("address_1" | "address_2" | PlaceField)[] {
  const { format, latinFormat = format, language } = rulesOf(countryCode)
  const used = locale.split("-")[0] === language ? format : latinFormat
  const isShown = (field: PlaceField): boolean =>
    field === "city" || used.includes(`%${LETTERS[field]}`) || isFilled(field)
  return [...withEveryField(used).matchAll(/%([ACSZ])/g)].flatMap(([, letter]) =>
    letter === "A"
      ? (["address_1", "address_2"] as const)
      : PLACE_FIELDS.filter((field) => LETTERS[field] === letter && isShown(field)),
  )
}

/**
 * Fills one line of a format. The text before a field is written only with the field. At the start
 * of a line, a separator is left out, and so is a prefix such as "CH-" that was typed already.
 */
function fillLine(
  format: string,
  values: Partial<Record<string, string | null>>,
  joiner: string,
): string {
  let line = ""
  for (const [, before, letter] of format.matchAll(/([^%]*)%([A-Z])/g)) {
    const value = values[letter]?.trim()
    if (!value) continue
    const prefix = before.replace(/^[\s,/-]+/, "")
    const isTyped = value.toUpperCase().startsWith(prefix.replace(/[\s-]+$/, ""))
    line += (line ? before || joiner : isTyped ? "" : prefix) + value
  }
  return line
}

const NON_LATIN_LETTER = /(?![\p{Script=Latin}\p{Script=Common}])\p{Letter}/u

/**
 * Returns the lines of an address in its country's order, without the country. Some lines may be
 * empty. A country such as Japan has one order for its own script, and one for Latin letters.
 */
export function addressLines(address: PostalAddress): string[] {
  const { company, address_1, address_2, postal_code, city, province } = address
  const { format, latinFormat = format } = rulesOf(address.country_code)
  const isLatin = !NON_LATIN_LETTER.test(address_1 || city || province || "")
  const values = {
    N: fullName(address),
    O: company,
    A: linesOfText(address_1, address_2),
    Z: postal_code,
    C: city,
    S: province,
  }
  return withEveryField(isLatin ? latinFormat : format)
    .split("%n")
    .map((line) => fillLine(line, values, isLatin ? " " : ""))
}
