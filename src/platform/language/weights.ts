import { currentLocale } from "./locales"

export const GRAMS_IN_KILOGRAM = 1000

/** 500 is "500 g", and 2500 is "2.5 kg". */
export function formatWeight(grams: number, locale = currentLocale()): string {
  const [value, unit] =
    grams < GRAMS_IN_KILOGRAM ? [grams, "gram"] : [grams / GRAMS_IN_KILOGRAM, "kilogram"]
  return value.toLocaleString(locale, { style: "unit", unit, maximumFractionDigits: 6 })
}
