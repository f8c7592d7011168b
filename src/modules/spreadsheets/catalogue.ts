// The catalogue as an import or an export sees it. Plain columns have their names in the database.

import type { TranslationChanges } from "../../types/translations"

export interface StoredPrice {
  id: string
  currency_code: string
  region_id: string | null
  amount: number
}

/** The name of the price lists in which imports store their sale prices. */
export const SALE_LIST = "Imported sale"

export interface Sale extends Record<"starts_at" | "ends_at", Date | null> {
  currency_code: string
  region_id: string | null
  amount: number
}

export interface StoredVariant extends Record<string, unknown> {
  id: string
  title: string
  sku: string | null
  barcode: string | null
  metadata: Record<string, unknown> | null
  values: { id: string; option_id: string; value: string }[]
  prices: StoredPrice[]
  sales: (Sale & { id: string })[]
}

export interface StoredProduct extends Record<string, unknown> {
  id: string
  store_id: string | null
  handle: string | null
  /**
   * The product's handle in the file that it was imported from. `handle` differs if another store
   * had taken that one.
   */
  imported_handle: string | null
  collection_id: string | null
  custom_fields: Record<string, unknown>
  type: string | null
  profile: { name: string; type: string } | null
  tags: string[]
  images: string[]
  options: { id: string; title: string }[]
  channel_ids: string[]
  category_ids: string[]
  variants: StoredVariant[]
}

export interface Named {
  id: string
  name: string
  handle?: string
  description?: string | null
}

export interface Reference {
  currencies: { code: string; symbol: string; symbol_native: string }[]
  /** `needs_own_price` is set if the region's prices include tax, and those of its currency do not. */
  regions: (Named & { currency_code: string; needs_own_price?: boolean })[]
  collections: Named[]
  /** `is_closed` is set for an internal category, which staff cannot use. */
  categories: (Named & { is_closed: boolean })[]
  channels: (Named & { description?: string | null })[]
  /** The time zone of the user who imports. */
  time_zone: string
}

export type Row = Record<string, unknown>

/** The changes that an import makes to one product. A list that is undefined stays unchanged. */
export interface ProductChange {
  id: string
  store_id: string | null
  isNew: boolean
  columns: Row
  custom_fields: Row
  type?: string
  tags?: string[]
  images?: string[]
  channel_ids?: string[]
  category_ids?: string[]
  options: { id: string; title: string }[]
  variants: VariantChange[]
  translations: { locale: string; changes: TranslationChanges }[]
}

export interface VariantChange {
  id: string
  isNew: boolean
  columns: Row
  /** The option values. One without an id is new. */
  values: { id?: string; option_id: string; value: string }[]
  prices: (Omit<StoredPrice, "id"> & { id?: string })[]
  sales: Sale[]
  /** The ids of the sale prices to remove. */
  ended_sales: string[]
}

export const changesVariant = ({
  isNew,
  columns,
  values,
  prices,
  sales,
  ended_sales,
}: VariantChange): boolean =>
  isNew || [Object.keys(columns), values, prices, sales, ended_sales].some(({ length }) => length)

export const changesProduct = (change: ProductChange): boolean =>
  Object.keys({ ...change.columns, ...change.custom_fields }).length > 0 ||
  [change.type, change.tags, change.images, change.channel_ids, change.category_ids].some(
    Boolean,
  ) ||
  change.options.length > 0 ||
  change.translations.length > 0 ||
  change.variants.some(changesVariant)
