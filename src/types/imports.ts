export const FILE_FORMATS = ["csv", "xlsx"] as const

export type FileFormat = (typeof FILE_FORMATS)[number]

/**
 * The meanings that a column of any sheet can be mapped to, in addition to the template's headings.
 */
export const COLUMN_MEANINGS = [
  "Product Title",
  "Product Description",
  "Variant SKU",
  "Price",
  "Variant Inventory Quantity",
  "Picture",
  "Option",
  "Sale Price",
  "Crossed Price",
  "Currency",
  "Variant Barcode",
  "Weight",
  "Category",
  "Product Tags",
  "Product Type",
  "Product Material",
  "Product Subtitle",
  "Product Status",
  "Product Handle",
  "Variant Title",
] as const

export type ColumnMeaning = (typeof COLUMN_MEANINGS)[number]

/** The options for reading the file, in the context of a `product-import` job. */
export interface ImportChoices {
  sheet?: string
  encoding?: string
  /** The currency of the prices that do not name one. */
  currency_code?: string
  /** The meaning of each heading. An empty string skips the column. */
  columns?: Record<string, string>
}

/** A job's `result.source`. It is set once the file has been read, even if the job then fails. */
export interface ImportSource {
  format: string
  sheet?: string
  sheets: string[]
  /** Present only for a format whose columns can be mapped. */
  columns?: { heading: string; sample: string; meaning: string }[]
}

export interface PreviewedProduct {
  title: string
  status: string
  is_new: boolean
  description: string | null
  pictures: number
  /** The locales whose translation changes, if any does. */
  translated_into?: string[]
  variant_count: number
  variants: {
    title: string
    sku: string | null
    /** Null if the variant's stock is not tracked. */
    stock: number | null
    prices: { currency_code: string; amount: number; sale_amount?: number }[]
  }[]
}

/** A job's `result.preview`. */
export interface ImportPreview {
  counts: Record<"products" | "variants", Record<"created" | "updated" | "unchanged", number>>
  /** The first few products that change, as they will be after the import. */
  products: PreviewedProduct[]
  notices: string[]
}
