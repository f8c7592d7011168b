import type { Product } from "@medusajs/medusa"
import { isOwnTitle } from "../../platform/language/variant-names"
import type { ProductOffer, VariantOffer } from "../../types/offers"
import { structureOf, type Grid, type GridVariant } from "../../types/product-form"
import type { Values } from "../shared/edits"
import { draftOf, usedOptions, valuesOf, type Draft, type DraftRow } from "./draft"
import type { PriceColumn } from "./price-columns"
import { priceChanges, priceTexts } from "./price-fields"
import { gramsOf, weightTexts } from "./weight"

/** What the grid of variants is edited against: the product as it was when the page was opened. */
export interface GridContext {
  product?: Product
  offer?: ProductOffer
  columns: PriceColumn[]
}

export const VARIANT_TEXTS = [
  "sku",
  "barcode",
  "ean",
  "upc",
  "material",
  "origin_country",
  "hs_code",
] as const
export const SIZES = ["length", "width", "height"] as const
export const SWITCHES = ["manage_inventory", "allow_backorder"] as const

export const offerOfRow = (
  { offer }: GridContext,
  { stored }: DraftRow,
): VariantOffer | undefined => offer?.variants.find(({ id }) => id === stored?.id)

function storedTexts(context: GridContext, row: DraftRow): Values {
  const [{ product, offer, columns }, { stored }] = [context, row]
  const values = stored?.options.map(({ value }) => value) ?? []
  const picture = stored?.metadata?.thumbnail
  return {
    ...priceTexts(columns, offer?.tax_rates ?? {}, offerOfRow(context, row)),
    ...Object.fromEntries(
      [...VARIANT_TEXTS, ...SIZES].map((name) => [name, String(stored?.[name] ?? "")]),
    ),
    ...weightTexts(stored?.weight),
    title: stored && isOwnTitle(stored.title, values, product?.title ?? "") ? stored.title : "",
    thumbnail: typeof picture === "string" ? picture : "",
    stock: String(stored?.inventory_quantity ?? (product ? 0 : 1)),
    manage_inventory: String(stored?.manage_inventory ?? true),
    allow_backorder: String(stored?.allow_backorder ?? false),
  }
}

/** The first variant's SKU, with its values replaced by the row's: TEE or TEE-S-RED gives TEE-M-BLUE. */
function skuLike(sku: string, first: string[], own: string[]): string {
  const suffixOf = (values: string[]): string =>
    `-${values.join("-").replace(/\s+/g, "-").toUpperCase()}`
  const base = sku.toUpperCase().endsWith(suffixOf(first))
    ? sku.slice(0, -suffixOf(first).length)
    : sku
  return sku && base + suffixOf(own)
}

/** The texts of each row. A new variant's fields are filled down from the first variant until they are typed in. */
export function gridTexts(context: GridContext, draft: Draft): Values[] {
  const own = draft.rows.map((row) => ({ ...storedTexts(context, row), ...row.typed }))
  const leader = Math.max(
    0,
    draft.rows.findIndex(({ stored }) => stored),
  )
  const firstNew = draft.rows.findIndex(({ stored }) => !stored)
  return draft.rows.map((row, index) => {
    if (row.stored || index === leader) return own[index]
    const filled = [...context.columns.map(({ key }) => key), "weight", "weight_unit", ...SWITCHES]
    return {
      ...own[index],
      ...Object.fromEntries(filled.map((key) => [key, own[leader][key]])),
      // A stored variant's stock and picture say nothing about a new variant.
      stock: own[firstNew].stock,
      thumbnail: own[firstNew].thumbnail,
      sku: skuLike(own[leader].sku, valuesOf(draft, draft.rows[leader]), valuesOf(draft, row)),
      ...row.typed,
    }
  })
}

function variantChanges(context: GridContext, row: DraftRow, now: Values): GridVariant {
  const before = storedTexts(context, row)
  const changed = (names: readonly string[], read: (text: string) => unknown): object =>
    Object.fromEntries(
      names
        .filter((name) => now[name] !== before[name])
        .map((name) => [name, now[name].trim() ? read(now[name].trim()) : null]),
    )
  const prices = priceChanges(context.columns, before, now, offerOfRow(context, row))
  const weight = gramsOf(now)
  return {
    ...changed([...VARIANT_TEXTS, "title", "thumbnail"], String),
    ...changed(SIZES, Number),
    ...changed(SWITCHES, (text) => text === "true"),
    ...(weight !== gramsOf(before) && { weight }),
    ...(prices.length > 0 && { prices }),
    ...((now.stock !== before.stock || !row.stored) && {
      inventory_change: Number(now.stock) - (row.stored?.inventory_quantity ?? 0),
    }),
  }
}

const outlineOf = (draft: Draft): string =>
  JSON.stringify([
    draft.options
      .filter(({ id, values }) => id || values.length)
      .map(({ id, title }) => [id, title]),
    draft.rows.map((row) => [row.key, valuesOf(draft, row)]),
  ])

/** The request for what was changed. The options are sent only if the user changed them or the set of variants. */
export function gridOf(context: GridContext, draft: Draft): Grid {
  const [{ product }, texts] = [context, gridTexts(context, draft)]
  const isRestructured = !product || outlineOf(draft) !== outlineOf(draftOf(product))
  const variants = draft.rows.map((row, index): GridVariant => {
    const [changes, values] = [variantChanges(context, row, texts[index]), valuesOf(draft, row)]
    // A variant that an earlier dashboard named "Standard" gets the name that the grid shows.
    const isMisnamed =
      row.stored?.title === "Standard" && !texts[index].title && values.join() !== "Standard"
    return {
      id: row.stored?.id,
      ...(isMisnamed && { title: null }),
      ...changes,
      ...((isRestructured || isMisnamed || changes.title === null) && { values }),
    }
  })
  if (!isRestructured) return { variants }
  const options = usedOptions(draft.options).map(({ id, title }) => ({ id, title: title.trim() }))
  return { options, variants, seen_structure: product && structureOf(product) }
}
