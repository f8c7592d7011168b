// How a variant is named after its option values. The server and the dashboard both use these rules.

const SEPARATOR = " / "

/** The Store API's value for a variant that lacks an option which others have, so that a storefront can still offer it. */
export const NO_VALUE = "–"

/** Whether a text is one of the fillers that Medusa and other shops store in place of an option value. */
export const isPlaceholderValue = (text: string): boolean =>
  /^default (value|title|option|option value|variant)$/i.test(text.trim())

/** Whether a variant's whole title is a filler. An import names a variant without options "Default". */
export const isPlaceholderTitle = (title: string): boolean =>
  /^default$/i.test(title.trim()) || title.split(SEPARATOR).every(isPlaceholderValue)

/** "S" and "Red" give "S / Red". */
export const nameFromValues = (values: string[]): string =>
  values.filter((value) => value && !isPlaceholderValue(value)).join(SEPARATOR)

export const partsOfName = (name: string): string[] => name.split(SEPARATOR)

/** What a shopper reads of a variant's title. Empty if the title adds nothing to the product's. */
export const shownVariantName = (title: string | null | undefined, productTitle: string): string =>
  !title || title === productTitle || isPlaceholderTitle(title)
    ? ""
    : nameFromValues(partsOfName(title))

/** Whether somebody chose a variant's title, as opposed to a title that its values or its product gave. */
export function isOwnTitle(title: string, values: string[], productTitle: string): boolean {
  // An earlier dashboard named each product's first variant "Standard".
  if (title === "Standard" || !shownVariantName(title, productTitle)) return false
  const sorted = (name: string): string => nameFromValues(partsOfName(name).sort())
  return sorted(title) !== sorted(nameFromValues(values))
}
