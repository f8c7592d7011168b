export const FILE_FORMATS = ["csv", "xlsx"] as const

export type FileFormat = (typeof FILE_FORMATS)[number]

/** What a column of any sheet can be matched to, beside the template's headings. */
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

/** What a `product-import` job's context says about its file. */
export interface ImportChoices {
  sheet?: string
  encoding?: string
  /** For prices that name none. */
  currency_code?: string
  /** What each heading means. An empty text passes it over. */
  columns?: Record<string, string>
}

/** `result.source`, which a job has once its file has been read, also if it then fails. */
export interface ImportSource {
  format: string
  sheet?: string
  sheets: string[]
  /** Only where columns can be matched. */
  columns?: { heading: string; sample: string; meaning: string }[]
}

export interface PreviewedProduct {
  title: string
  status: string
  is_new: boolean
  description: string | null
  pictures: number
  variant_count: number
  variants: {
    title: string
    sku: string | null
    /** Null where it is not counted. */
    stock: number | null
    prices: { currency_code: string; amount: number; sale_amount?: number }[]
  }[]
}

/** `result.preview` */
export interface ImportPreview {
  counts: Record<"products" | "variants", Record<"created" | "updated" | "unchanged", number>>
  /** The first that change, as they will be. */
  products: PreviewedProduct[]
  notices: string[]
}
