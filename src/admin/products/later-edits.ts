// After a save whose answer was lost, the form still shows the product as it was first opened. These
// functions find the edits that were made since that save.
import type { Product, ProductVariant } from "@medusajs/medusa"
import type { Grid } from "../../types/product-form"
import type { Api } from "../shared/api"
import type { Edits, Values } from "../shared/edits"
import { usedOptions, valuesOf, type Draft, type DraftOption, type DraftRow } from "./draft"
import { gridOf, gridTexts, type GridContext } from "./grid-texts"
import type { Offers } from "./offers"

/** Adds the fields of the earlier save to the edits, because a field may have been changed back since. */
export const withEarlierFields = (edits: Edits, earlier: Edits, form: FormData): Edits => ({
  before: { ...earlier.before, ...edits.before },
  values: {
    ...Object.fromEntries(
      Object.keys(earlier.values).map((name) => [name, String(form.getAll(name).at(-1) ?? "")]),
    ),
    ...edits.values,
  },
})

function storedOptionId({ options }: Product, option?: DraftOption): string | undefined {
  return options.find(({ title }) => title.trim() === option?.title.trim())?.id
}

function storedVariant(product: Product, saved: Draft, row: DraftRow): ProductVariant | undefined {
  const [options, values] = [usedOptions(saved.options), valuesOf(saved, row)]
  const hasValues = (variant: ProductVariant): boolean =>
    options.every((option, index) =>
      variant.options.some(
        ({ option_id, value }) =>
          option_id === storedOptionId(product, option) && value === values[index],
      ),
    )
  return product.variants.find((variant) =>
    row.stored ? variant.id === row.stored.id : hasValues(variant),
  )
}

function textsChangedSince(saved: Values, now: Values, stored: ProductVariant): Values {
  const changed = Object.fromEntries(Object.entries(now).filter(([key]) => now[key] !== saved[key]))
  const hasNewWeight = "weight" in changed || "weight_unit" in changed
  return {
    ...changed,
    ...(hasNewWeight && { weight: now.weight, weight_unit: now.weight_unit }),
    stock: String(stored.inventory_quantity + Number(now.stock) - Number(saved.stock)),
  }
}

/** The request that takes the product `id` from the `saved` draft to the present one. */
export async function gridSince(
  api: Api,
  { id, draft: saved }: { id: string; draft: Draft },
  context: GridContext,
  draft: Draft,
): Promise<Grid> {
  const [{ product }, offers] = await Promise.all([
    api.get<{ product: Product }>(`/products/${id}`),
    api.get<Offers>(`/product-offers?id=${id}`),
  ])
  const [savedTexts, texts] = [gridTexts(context, saved), gridTexts(context, draft)]
  const variants = saved.rows.map((row) => storedVariant(product, saved, row))
  const rows = draft.rows.map((row, index): DraftRow => {
    const place = saved.rows.findIndex(({ key }) => key === row.key)
    const stored = variants[place]
    if (!stored) return { ...row, typed: texts[index] }
    const typed = textsChangedSince(savedTexts[place], texts[index], stored)
    return { key: stored.id, chosen: row.chosen, stored, typed }
  })
  const options = draft.options.map((option) => ({
    ...option,
    id: storedOptionId(
      product,
      saved.options.find(({ key }) => key === option.key),
    ),
  }))
  // A variant that somebody else has added is left out, so that the server refuses to delete it.
  const known = { ...product, variants: variants.flatMap((variant) => variant ?? []) } as Product
  return gridOf({ ...context, product: known, offer: offers.products[0] }, { options, rows })
}
