// How a product's variants are priced, named and chosen in the shop.

import {
  isPlaceholderValue,
  nameFromValues,
  NO_VALUE,
  shownVariantName,
} from "../../platform/language/variant-names"
import { availableStock } from "../../selling/stock"
import { taxOfPrice } from "../../selling/tax"
import type { PublicProduct, PublicVariant } from "../../types/storefront-catalogue"
import { productLink } from "./products"
import { param, regionAndCountryFor, type Shop } from "./web/shop"

export type PricedVariant = PublicVariant & { calculated_price: number }

/** The API's price of a variant that is not sold in a region is either null or absent. */
export const isPriced = (variant: PublicVariant): variant is PricedVariant =>
  typeof variant.calculated_price === "number"

export const canBeBought = (variant: PublicVariant): boolean =>
  isPriced(variant) && availableStock(variant) > 0

/** A variant's price now and its price before any sale, either both with tax or both without. */
export function pricesOf(
  { region }: Pick<Shop, "region">,
  variant: PricedVariant,
  withTax = Boolean(variant.calculated_price_includes_tax),
): { amount: number; original: number } {
  const rates = variant.tax_rates ?? [{ rate: region?.tax_rate }]
  const convert = (listed: number, includesTax?: boolean | null): number =>
    taxOfPrice(listed, Boolean(includesTax), rates)[withTax ? "total" : "subtotal"]
  const amount = convert(variant.calculated_price, variant.calculated_price_includes_tax)
  const { original_price, original_price_includes_tax } = variant
  return {
    amount,
    original: Math.max(amount, convert(original_price ?? 0, original_price_includes_tax)),
  }
}

/**
 * The address of the product's page with this variant chosen. A search engine has no cookie, so the
 * address also names any country that is not the default.
 */
export function variantLink(shop: Shop, product: PublicProduct, { id }: PublicVariant): string {
  const query = new URLSearchParams(product.variants.length > 1 ? { variant: id } : {})
  if (shop.country && shop.country !== regionAndCountryFor(shop).country)
    query.set("country", shop.country)
  return productLink(product) + (query.size ? `?${query}` : "")
}

/** Undefined if the variant has no value for the option, or only a placeholder. */
export function optionValueOf(variant: PublicVariant, optionId: string): string | undefined {
  const value = variant.options?.find(({ option_id }) => option_id === optionId)?.value
  return value && value !== NO_VALUE && !isPlaceholderValue(value) ? value : undefined
}

/** The variant's name among the other variants of its product. */
export const variantLabel = (product: PublicProduct, variant: PublicVariant): string =>
  shownVariantName(variant.title, product.title) ||
  nameFromValues(product.options.map(({ id }) => optionValueOf(variant, id) ?? "")) ||
  product.title

/** One thing that the shopper chooses, such as the size. */
export interface VariantChoice {
  /** The name of the form's field. */
  name: string
  title: string
  values: { value: string; label: string }[]
}

/** The index of one value in each of a product's choices. */
export type Combination = number[]

export interface VariantChoices {
  choices: VariantChoice[]
  /** The combination of each variant, in the order of the product's variants. */
  combinations: Combination[]
}

/**
 * A product with several options gets one choice for each option. If it has only one option, or if
 * the options do not tell its variants apart, its only choice is among the variants themselves.
 */
function choicesOf({ t }: Shop, product: PublicProduct): VariantChoices {
  const { variants } = product
  const options = product.options.filter(({ id }) =>
    variants.some((each) => optionValueOf(each, id)),
  )
  const rows = variants.map((variant) => options.map(({ id }) => optionValueOf(variant, id) ?? ""))
  const areDistinct = new Set(rows.map((row) => JSON.stringify(row))).size === rows.length
  if (options.length < 2 || !areDistinct || rows.flat().includes("")) {
    const title = options.map((option) => option.title).join(" / ") || t("product.choice")
    const values = variants.map((each) => ({ value: each.id, label: variantLabel(product, each) }))
    return {
      choices: [{ name: "variant_id", title, values }],
      combinations: variants.map((_, index) => [index]),
    }
  }
  const columns = options.map((_, index) => [...new Set(rows.map((row) => row[index]))])
  return {
    choices: options.map(({ id, title }, index) => ({
      name: `option.${id}`,
      title,
      values: columns[index].map((value) => ({ value, label: value })),
    })),
    combinations: rows.map((row) => row.map((value, index) => columns[index].indexOf(value))),
  }
}

export interface Selection extends VariantChoices {
  chosen: Combination
  /** Undefined if the product has no variant with the chosen combination. */
  variant?: PublicVariant
  /** Whether the submitted form has made the choice. */
  isSubmitted: boolean
  variantAt(combination: Combination): PublicVariant | undefined
}

/**
 * What is chosen on a product's page: the submitted `variant_id`, or else the submitted options, or
 * else the address's `variant`, or else the first variant that can be bought.
 */
export function selectionOf(shop: Shop, product: PublicProduct): Selection {
  const { variants } = product
  const { choices, combinations } = choicesOf(shop, product)
  const byCombination = new Map(combinations.map((each, index) => [each.join(), variants[index]]))
  const variantAt = (combination: Combination): PublicVariant | undefined =>
    byCombination.get(combination.join())
  const combinationOf = (test: (variant: PublicVariant) => boolean): Combination | undefined =>
    combinations[variants.findIndex(test)]

  const inFields = choices.map(({ name, values }) =>
    values.findIndex(({ value }) => value === shop.form[name]),
  )
  const submitted = shop.form.variant_id
    ? combinationOf(({ id }) => id === shop.form.variant_id)
    : inFields.includes(-1)
      ? undefined
      : inFields
  const linkedId = param(shop, "variant")
  const chosen =
    submitted ??
    combinationOf(({ id }) => id === linkedId) ??
    combinationOf(canBeBought) ??
    combinationOf(isPriced) ??
    choices.map(() => 0)
  const isSubmitted = Boolean(submitted)
  return { choices, combinations, chosen, variant: variantAt(chosen), isSubmitted, variantAt }
}
