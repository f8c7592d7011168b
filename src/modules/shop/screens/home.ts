import { LIMITS } from "../../../platform/settings/limits"
import { LEGAL_PAGES } from "../../../types/marketplace"
import type { Hit } from "../../../types/search"
import { ignoreStatus } from "../client/store-api"
import { hasFavourites, readList } from "../favourites"
import { HOME_PLACES } from "../home-places"
import type { Feature } from "../models/feature"
import { notFoundPage, page, type Screen } from "../web/reply"
import type { Shop } from "../web/shop"
import { searchProducts } from "./listing"
import { readStores } from "./stores"

const SECTION_SIZES = { products: HOME_PLACES.product, stores: HOME_PLACES.store, followed: 4 }

/** Fills a section with the featured records in their order, and then with the others. */
function fillSection<T extends { id: string }>(
  ids: string[],
  featured: T[],
  others: T[],
  size: number,
): T[] {
  const first = ids.flatMap((id) => featured.filter((each) => each.id === id))
  return [...new Map([...first, ...others].map((each) => [each.id, each])).values()].slice(0, size)
}

/** The newest products of the stores that a signed-in shopper follows. */
async function readFollowed(shop: Shop): Promise<Hit[]> {
  if (!hasFavourites(shop) || !shop.api.token) return []
  const followed = await readList(shop, "stores", { limit: LIMITS.followedStores }).catch(
    ignoreStatus(401),
  )
  if (!followed?.count) return []
  const query = { store_id: followed.ids, order: "-created_at", limit: SECTION_SIZES.followed }
  return (await searchProducts(shop, query)).hits
}

export const home: Screen = {
  async show(shop) {
    const [{ features }, popular, newest, followed] = await Promise.all([
      shop.api.get<{ features: Feature[] }>("/features"),
      searchProducts(shop, { order: "popular", limit: 24 }),
      searchProducts(shop, { order: "-created_at", limit: 12 }),
      readFollowed(shop),
    ])
    const productIds = [
      ...new Set(
        features.flatMap(({ kind, product_id }) => (kind === "product" && product_id) || []),
      ),
    ].slice(0, SECTION_SIZES.products)
    const storeIds = [
      ...new Set([
        ...features.flatMap(
          ({ kind, featured_store_id }) => (kind === "store" && featured_store_id) || [],
        ),
        ...popular.hits.map(({ store }) => store.id),
      ]),
    ].slice(0, SECTION_SIZES.stores)
    const [picks, stores] = await Promise.all([
      productIds.length ? searchProducts(shop, { id: productIds }).then(({ hits }) => hits) : [],
      storeIds.length ? readStores(shop, { id: storeIds }) : [],
    ])

    const products = fillSection(productIds, picks, popular.hits, SECTION_SIZES.products)
    const props = {
      banner: features.find(({ kind }) => kind === "banner"),
      hasPicks: picks.length > 0,
      products,
      followed,
      newest: newest.hits.filter(({ id }) => !products.some((each) => each.id === id)).slice(0, 4),
      stores: fillSection(storeIds, stores, [], SECTION_SIZES.stores),
    }
    return page("home", props, {
      description: shop.marketplace.description ?? shop.t("home.title"),
      isPrivate: followed.length > 0,
    })
  },
}

export const legalPage: Screen = {
  async show(shop) {
    const name = LEGAL_PAGES.find((each) => each === shop.params.name)
    const text = name && shop.marketplace[name]
    if (!name || !text) return notFoundPage(shop)
    const title = shop.t(`page.${name}`)
    return page("legal", { title, text }, { title })
  },
}
