import type { RequestHandler } from "express"
import { resolve } from "../../../api/support/request"
import { isAway, isForSaleSql } from "../../../selling/for-sale"
import type { PublicProduct } from "../../../types/storefront-catalogue"
import type { Read } from "../../browsing/search/stems"
import CatalogueService from "../../browsing/services/catalogue"
import type { ShippingOption } from "../client/records"
import { route } from "../client/store-api"
import { readShipping } from "../screens/shipping"
import { notFoundPage, type Reply } from "../web/reply"
import { serve } from "../web/serve"
import { param, publicUrlOf, regionAndCountryFor, type Shop } from "../web/shop"
import { element, itemsOf } from "./items"

const BATCH_SIZE = 100

/**
 * The ids of the products that are for sale, in batches. Each batch starts after the last id of the
 * one before, so a change during the download neither skips nor repeats another product.
 */
async function* productIds(read: Read): AsyncIterable<string[]> {
  let lastId = ""
  while (true) {
    const rows = await read<{ id: string }>({
      text: `SELECT id FROM product WHERE id > $1 AND NOT is_giftcard AND ${isForSaleSql("product")} ORDER BY id LIMIT $2`,
      values: [lastId, BATCH_SIZE],
    })
    if (!rows.length) return
    yield rows.map(({ id }) => id)
    lastId = rows[rows.length - 1].id
  }
}

/**
 * Reads products through `/store`, whose rules decide what a visitor sees. A batch that is too
 * large for one answer is read in halves, and a product that is too large by itself is left out.
 */
async function readProducts(shop: Shop, ids: string[]): Promise<PublicProduct[]> {
  const query = ids.map((id) => route`&id[]=${id}`).join("")
  const path = route`/products?region_id=${shop.region?.id ?? ""}` + `&limit=${BATCH_SIZE}${query}`
  const answer: { products: PublicProduct[]; omitted_fields?: string[] } = JSON.parse(
    await shop.api.getPage(path),
  )
  if (!answer.omitted_fields) return answer.products
  if (ids.length === 1) return []
  const middle = ids.length / 2
  const first = await readProducts(shop, ids.slice(0, middle))
  return [...first, ...(await readProducts(shop, ids.slice(middle)))]
}

async function* feedOf(shop: Shop, read: Read): AsyncIterable<string> {
  const { name, description } = shop.marketplace
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0"><channel>\n'
  yield `${element("title", name)}${element("link", publicUrlOf(shop, "/"))}${element("description", description || name)}\n`

  const shippingByProfile = new Map<string, ShippingOption[]>()
  for await (const ids of productIds(read)) {
    let items = ""
    for (const product of await readProducts(shop, ids)) {
      const { store, profile_id } = product
      if (store && isAway(store, new Date())) continue
      const shipping = shippingByProfile.get(profile_id) ?? (await readShipping(shop, product))
      shippingByProfile.set(profile_id, shipping)
      // The marketplace's own goods need no shipping option.
      if (shipping.length || !store) items += itemsOf(shop, product, shipping)
    }
    yield items
  }
  yield "</channel></rss>\n"
}

function show(shop: Shop, read: Read): Reply {
  const country = param(shop, "country")?.toLowerCase()
  const place = regionAndCountryFor(shop, country)
  if (!place.country || (country && country !== place.country)) return notFoundPage(shop)
  // The feed has a guest's prices, whoever asks for it.
  shop.api.token = undefined
  return { type: "application/xml", chunks: feedOf(Object.assign(shop, place), read) }
}

/** The catalogue of one country as an RSS 2.0 feed for Google Merchant Center. */
export const googleFeed: RequestHandler = (req, res, next) =>
  serve({ show: async (shop) => show(shop, resolve(req, CatalogueService).read) })(req, res, next)
