import type { CustomFieldDeclarations } from "../../../types/custom-fields"
import type { PublicStore } from "../../../types/store"
import type { Query } from "../client/store-api"
import type { Head } from "../components/document"
import { storeLink } from "../products"
import { notFoundPage, page, type Screen } from "../web/reply"
import { pageNumber, param, type Shop } from "../web/shop"
import { readListing } from "./listing"

const PAGE_SIZE = 24

export async function readStores(shop: Shop, query: Query): Promise<PublicStore[]> {
  return (await shop.api.get<{ stores: PublicStore[] }>("/stores", query)).stores
}

export const readFields = async (
  shop: Shop,
): Promise<Pick<CustomFieldDeclarations, "product" | "store">> =>
  (await shop.api.get<{ declarations: CustomFieldDeclarations }>("/custom-fields")).declarations

export const stores: Screen = {
  async show(shop) {
    const query = {
      q: param(shop, "q")?.slice(0, 100),
      limit: PAGE_SIZE,
      offset: (pageNumber(shop) - 1) * PAGE_SIZE,
    }
    const { stores, count } = await shop.api.get<{ stores: PublicStore[]; count: number }>(
      "/stores",
      query,
    )
    if (query.offset && !stores.length) return notFoundPage(shop)
    return page("stores", { stores, count, limit: PAGE_SIZE }, { title: shop.t("nav.stores") })
  },
}

export const store: Screen = {
  async show(shop) {
    const [store] = await readStores(shop, { handle: shop.params.handle.slice(0, 255) })
    const listing = store && (await readListing(shop, { store_id: [store.id] }))
    if (!listing) return notFoundPage(shop)
    const head: Head = {
      title: store.name,
      description: store.description,
      path: storeLink(store),
      picture: store.logo,
      scripts: ["filters.js", "favourites.js"],
    }
    return page("store", { store, listing, fields: (await readFields(shop)).store }, head)
  },
}
