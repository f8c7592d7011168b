// Matches a file's listings to stored products. WooCommerce, Etsy and Google export no handles, so
// handles are made from titles, which can repeat and change.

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
  /** The handle to use if another product has `handle`. */
  spare: string
  skus: string[]
  /** The listing's title and first picture, if it has a picture. */
  fingerprint?: string
  stored?: StoredProduct
}

const fingerprintOf = (title: unknown, picture: unknown): string | undefined =>
  picture ? `${folded(String(title))} ${picture}` : undefined

function listingOf(handle: string, rows: SheetRow[]): Listing {
  const skus = rows.flatMap((row) => row.text(CODES.sku) ?? [])
  const picture = rows[0].text("Image 1 Url")?.split(/,?\s/, 1)[0]
  const spare = suffixed(handle, skus[0] ?? picture ?? "")
  return {
    rows,
    handle,
    spare,
    skus,
    fingerprint: fingerprintOf(rows[0].text("Product Title"), picture),
  }
}

/**
 * Finds each listing among the store's products: by a SKU, then by title and picture, then by
 * handle. The rows of a match get its product's id.
 */
export function matchListings(sheet: Sheet, products: StoredProduct[]): void {
  const known = new Map<string, StoredProduct>()
  for (const product of products) {
    for (const { sku } of product.variants) if (sku) known.set(`sku ${sku}`, product)
    for (const handle of [product.imported_handle, product.handle])
      if (handle) known.set(`handle ${handle}`, product)
    if (product.thumbnail)
      known.set(`fingerprint ${fingerprintOf(product.title, product.thumbnail)}`, product)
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
  // If both have SKUs and none in common, they are different products with the same name.
  const mayMatchByHandle = ({ handle, skus }: Listing): boolean =>
    !skus.length || !known.get(`handle ${handle}`)?.variants.some(({ sku }) => sku)
  claim(({ skus }) => skus.map((sku) => `sku ${sku}`))
  claim(({ fingerprint }) => (fingerprint ? [`fingerprint ${fingerprint}`] : []))
  claim(({ spare }) => [`handle ${spare}`])
  claim((listing) => (mayMatchByHandle(listing) ? [`handle ${listing.handle}`] : []))

  for (const { rows, handle, spare, stored } of listings) {
    if (!stored && !known.has(`handle ${handle}`)) continue
    for (const row of rows) {
      row.cells.delete(HANDLE)
      const heading = stored ? "product id" : HANDLE
      row.cells.set(heading, { entry: stored?.id ?? spare, row: row.number, heading })
    }
  }
}
