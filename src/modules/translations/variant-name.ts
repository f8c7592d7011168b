import { nameFromValues, partsOfName } from "../../platform/language/variant-names"

/** What the SQL function `markethall_variant_translation` gives, and what a sold line has copied. */
export interface VariantTranslation {
  /** The product's translated title. */
  title: string | null
  original_title: string
  /** In the order of the product's options. */
  values: { option_id: string; value: string; translation: string | null }[]
}

/**
 * Translates a variant's name that consists of its option values, or that repeats its product's title.
 * A name that somebody chose stays as it is.
 */
export function translatedName(name: string, variant: VariantTranslation): string {
  const unused = variant.values.toSorted((a, b) => b.value.length - a.value.length)
  const translated: string[] = []
  let parts = partsOfName(name)
  while (parts.length) {
    // A value may itself contain the separator, and so span several parts.
    const index = unused.findIndex(({ value }) =>
      partsOfName(value).every((part, place) => part === parts[place]),
    )
    if (index < 0) return (name === variant.original_title && variant.title) || name
    const [{ value, translation }] = unused.splice(index, 1)
    translated.push(translation ?? value)
    parts = parts.slice(partsOfName(value).length)
  }
  return nameFromValues(translated) || name
}
