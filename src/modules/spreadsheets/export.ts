import { variantPictureOf } from "../../selling/variant-picture"
import { TRANSLATED_FIELDS } from "../../types/translations"
import { toCell } from "../custom-fields/cells"
import { withDefaults } from "../custom-fields/values"
import { toDecimal } from "../../platform/amounts/currencies"
import type { Cell } from "../../platform/csv/write"
import type { CustomField } from "../../types/custom-fields"
import {
  type StoredFields,
  type StoredOption,
  type StoredTranslations,
  translatedValue,
} from "../translations/translation"
import type { Named, Reference, StoredProduct, StoredVariant } from "./catalogue"
import {
  EXPORTED_STOCK,
  PRODUCT_FIELDS,
  VARIANT_FIELDS,
  VARIANT_PICTURE,
  customHeading,
  keyOf,
  TRANSLATED_HEADINGS,
  translatedHeading,
} from "./columns"

type Column = [heading: string, cell: (product: StoredProduct, variant?: StoredVariant) => Cell]

function numbered(
  products: StoredProduct[],
  lengthOf: (product: StoredProduct) => number,
  columns: (index: number) => Column[],
): Column[] {
  const length = products.reduce((most, product) => Math.max(most, lengthOf(product)), 0)
  return Array.from({ length }, (_, index) => columns(index)).flat()
}

function priceColumns(products: StoredProduct[], { regions }: Reference): Column[] {
  const columns = new Map<string, Column>()
  for (const { region_id, currency_code } of products.flatMap((p) =>
    p.variants.flatMap((v) => v.prices),
  )) {
    const region = regions.find(({ id }) => id === region_id)
    if (region_id && !region) continue
    const code = region?.currency_code ?? currency_code
    const isShared = regions.some(
      (other) => other !== region && keyOf(other.name) === keyOf(region?.name ?? ""),
    )
    const heading = region
      ? `Price ${isShared ? region.id : region.name} [${code.toUpperCase()}]`
      : `Price ${code.toUpperCase()}`
    columns.set(heading, [
      heading,
      (_, variant) => {
        const price = variant?.prices.find(
          (each) => each.region_id === region_id && (region_id || each.currency_code === code),
        )
        return price && { decimal: toDecimal(price.amount, code) }
      },
    ])
  }
  return [...columns.keys()].sort().flatMap((heading) => [columns.get(heading) as Column])
}

/** The column of the variants' pictures, if any variant has one. */
function variantPictureColumns(products: StoredProduct[]): Column[] {
  const isNeeded = products.some(({ variants }) => variants.some(variantPictureOf))
  return isNeeded ? [[VARIANT_PICTURE, (_, variant) => variant && variantPictureOf(variant)]] : []
}

/** Medusa's columns, with as many options, pictures and so on as these products need. */
export function exportColumns(
  products: StoredProduct[],
  reference: Reference,
  customFields: Record<string, CustomField>,
): Column[] {
  const { collections, channels, categories } = reference
  const named = <T extends Named>(records: T[], id?: string | null): T | undefined =>
    records.find((record) => record.id === id)
  return [
    ["Product Id", (p) => p.id],
    ["Product Handle", (p) => p.handle],
    ...Object.entries(PRODUCT_FIELDS).map(([heading, [column]]): Column => [
      heading,
      (p) => p[column] as Cell,
    ]),
    ["Product Collection Title", (p) => named(collections, p.collection_id)?.name],
    ["Product Collection Handle", (p) => named(collections, p.collection_id)?.handle],
    ["Product Type", (p) => p.type],
    ["Product Tags", (p) => p.tags.join(",")],
    ["Product Profile Name", (p) => p.profile?.name],
    ["Product Profile Type", (p) => p.profile?.type],
    ...Object.entries(customFields).map(([name, field]): Column => [
      customHeading(name),
      (p) => toCell(field, withDefaults(customFields, p.custom_fields)[name]),
    ]),
    ["Variant Id", (_, v) => v?.id],
    ...Object.entries(VARIANT_FIELDS).map(([heading, [column]]): Column => [
      heading,
      (_, v) => v?.[column] as Cell,
    ]),
    ...variantPictureColumns(products),
    ...priceColumns(products, reference),
    ...numbered(
      products,
      (p) => p.options.length,
      (i) => [
        [`Option ${i + 1} Name`, (p) => p.options[i]?.title],
        [
          `Option ${i + 1} Value`,
          (p, v) => v?.values.find(({ option_id }) => option_id === p.options[i]?.id)?.value,
        ],
      ],
    ),
    ...numbered(
      products,
      (p) => p.images.length,
      (i) => [[`Image ${i + 1} Url`, (p) => p.images[i]]],
    ),
    ...numbered(
      products,
      (p) => p.channel_ids.length,
      (i) => [
        [`Sales Channel ${i + 1} Id`, (p) => p.channel_ids[i]],
        [`Sales Channel ${i + 1} Name`, (p) => named(channels, p.channel_ids[i])?.name],
        [
          `Sales Channel ${i + 1} Description`,
          (p) => named(channels, p.channel_ids[i])?.description,
        ],
      ],
    ),
    ...numbered(
      products,
      (p) => p.category_ids.length,
      (i) => [
        [`Product Category ${i + 1} Handle`, (p) => named(categories, p.category_ids[i])?.handle],
        [`Product Category ${i + 1} Name`, (p) => named(categories, p.category_ids[i])?.name],
      ],
    ),
    [EXPORTED_STOCK, (_, v) => v?.inventory_quantity as Cell],
  ]
}

/** The columns of the products' translations into one locale. */
export function translationColumns(
  products: StoredProduct[],
  locale: string,
  translations: StoredTranslations,
): Column[] {
  const fieldsOf = ({ id }: StoredProduct): StoredFields => translations(id, locale).fields
  const optionOf = (product: StoredProduct, index: number): StoredOption | undefined =>
    fieldsOf(product).options?.find(({ id }) => id === product.options[index]?.id)
  const columns: Column[] = [
    ...TRANSLATED_FIELDS.product.map((field): Column => [
      TRANSLATED_HEADINGS[field],
      (p) => fieldsOf(p)[field],
    ]),
    ...numbered(
      products,
      (p) => p.options.length,
      (i) => [
        [`Option ${i + 1} Name`, (p) => optionOf(p, i)?.title],
        [
          `Option ${i + 1} Value`,
          (p, v) => {
            const option = optionOf(p, i)
            const chosen = v?.values.find(({ option_id }) => option_id === option?.id)
            return chosen && translatedValue(option, chosen.value)
          },
        ],
      ],
    ),
  ]
  return columns.map(([heading, cell]) => [translatedHeading(heading, locale), cell])
}

/** One row for each variant, and one for a product that has none. */
export const exportRows = (product: StoredProduct, columns: Column[]): Cell[][] =>
  (product.variants.length ? product.variants : [undefined]).map((variant) =>
    columns.map(([, cell]) => cell(product, variant)),
  )
