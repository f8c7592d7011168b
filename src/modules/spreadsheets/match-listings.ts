// WooCommerce, Etsy and Google give no handles, so their formats make them from titles, which repeat and change.

import { grouped } from "../../platform/grouped"
import type { StoredProduct } from "./catalogue"
import { suffixed } from "./identify"
import { CODES, folded } from "./plan-fields"
import type { Sheet } from "./sheet"
import type { SheetRow } from "./sheet-row"

const HANDLE = "product handle"

interface Listing {
  rows: SheetRow[]
  handle: string
  /** For when another product has its handle. */
  spare: string
  skus: string[]
  looks?: string
  stored?: StoredProduct
}

const featuresOf = (title: unknown, picture: unknown): string | undefined =>
  picture ? `${folded(String(title))} ${picture}` : undefined

function listingOf(handle: string, rows: SheetRow[]): Listing {
  const skus = rows.flatMap((row) => row.text(CODES.sku) ?? [])
  const picture = rows[0].text("Image 1 Url")?.split(/,?\s/, 1)[0]
  const spare = suffixed(handle, skus[0] ?? picture ?? "")
  return { rows, handle, spare, skus, looks: featuresOf(rows[0].text("Product Title"), picture) }
}

/** Finds each listing among the store's products: by a SKU, else by title and picture, else by handle. */
export function recognise(sheet: Sheet, products: StoredProduct[]): void {
  const known = new Map<string, StoredProduct>()
  for (const product of products) {
    for (const { sku } of product.variants) if (sku) known.set(`sku ${sku}`, product)
    for (const handle of [product.imported_handle, product.handle])
      if (handle) known.set(`handle ${handle}`, product)
    if (product.thumbnail)
      known.set(`looks ${featuresOf(product.title, product.thumbnail)}`, product)
  }
  const listings = [...grouped(sheet.rows, (row) => row.text(HANDLE) ?? "")].map((each) =>
    listingOf(...each),
  )

  const taken = new Set<StoredProduct>()
  const claim = (keysOf: (listing: Listing) => string[]): void => {
    for (const listing of listings.filter(({ stored }) => !stored)) {
      listing.stored = keysOf(listing)
        .map((key) => known.get(key))
        .find((product) => product && !taken.has(product))
      if (listing.stored) taken.add(listing.stored)
    }
  }
  // Where both have SKUs, and none in common, they are namesakes.
  const mayBe = ({ handle, skus }: Listing): boolean =>
    !skus.length || !known.get(`handle ${handle}`)?.variants.some(({ sku }) => sku)
  claim(({ skus }) => skus.map((sku) => `sku ${sku}`))
  claim(({ looks }) => (looks ? [`looks ${looks}`] : []))
  claim(({ spare }) => [`handle ${spare}`])
  claim((listing) => (mayBe(listing) ? [`handle ${listing.handle}`] : []))

  for (const { rows, handle, spare, stored } of listings) {
    if (!stored && !known.has(`handle ${handle}`)) continue
    for (const row of rows) {
      row.cells.delete(HANDLE)
      const heading = stored ? "product id" : HANDLE
      row.cells.set(heading, { entry: stored?.id ?? spare, row: row.number, heading })
    }
  }
}
