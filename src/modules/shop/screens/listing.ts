import { decimalsOf } from "../../../platform/amounts/currencies"
import { LIMITS } from "../../../platform/settings/limits"
import type { SearchResult } from "../../../types/search"
import type { PublicStore } from "../../../types/store"
import type { Category } from "../client/records"
import type { Query } from "../client/store-api"
import type { ListingProps } from "../components/listing"
import { categoryLink, productLink, storeLink } from "../products"
import { notFoundPage, page, type Screen } from "../web/reply"
import { pageNumber, param, type Shop } from "../web/shop"

const PAGE_SIZE = 24

const ORDERS = ["relevance", "popular", "price", "-price", "-rating", "-created_at"] as const

const idsIn = ({ url }: Shop, name: string): string[] =>
  url.searchParams
    .getAll(name)
    .filter((id) => /^[\w-]{1,100}$/.test(id))
    .slice(0, LIMITS.facetValues)

/**
 * Reads an amount from the URL, which has it in major units as it was typed. Returns minor units.
 */
function amountIn(shop: Shop, name: string): number | undefined {
  const amount = Math.round(
    Number(param(shop, name)?.replace(",", ".")) * 10 ** decimalsOf(shop.currency),
  )
  return amount >= 0 ? Math.min(amount, LIMITS.integer) : undefined
}

/** Counts no facets unless the query names them. */
export const searchProducts = (shop: Shop, query: Query): Promise<SearchResult> =>
  shop.api.get("/search", { region_id: shop.region?.id, facets: "", ...query })

/** Reads the products that the URL asks for. Returns undefined for a page past the last. */
export async function readListing(
  shop: Shop,
  fixed: { store_id?: string[]; category_id?: string[] } = {},
): Promise<ListingProps | undefined> {
  const q = param(shop, "q")
  const orders = ORDERS.slice(q ? 0 : 1)
  const order = orders.find((each) => each === param(shop, "order")) ?? orders[0]
  const filters = {
    store_id: idsIn(shop, "store_id"),
    category_id: idsIn(shop, "category_id"),
    tags: idsIn(shop, "tags"),
    price_min: amountIn(shop, "price_min"),
    price_max: amountIn(shop, "price_max"),
    in_stock: param(shop, "in_stock") && true,
    rating_min: /^[1-5]$/.exec(param(shop, "rating_min") ?? "")?.[0],
  }
  const offset = (pageNumber(shop) - 1) * PAGE_SIZE
  const result = await searchProducts(shop, {
    q,
    ...filters,
    ...fixed,
    facets: [!fixed.store_id && "stores", !fixed.category_id && "categories", "tags"]
      .filter(Boolean)
      .join(),
    order,
    limit: PAGE_SIZE,
    offset,
  })
  if (offset && !result.hits.length) return undefined

  const filterCount = Object.values(filters)
    .flat()
    .filter((each) => each !== undefined).length
  return { result, q, order, orders, filterCount }
}

export const search: Screen = {
  async show(shop) {
    const listing = await readListing(shop)
    if (!listing) return notFoundPage(shop)
    const title = listing.q ? shop.t("search.resultsFor", { query: listing.q }) : shop.t("nav.all")
    return page(
      "search",
      { title, listing },
      { title, isUnlisted: Boolean(listing.q), scripts: ["filters.js"] },
    )
  },
}

export const suggestions: Screen = {
  async show(shop) {
    const q = param(shop, "q")
    const [{ hits }, { stores }] = q
      ? await Promise.all([
          searchProducts(shop, { q, limit: 6 }),
          shop.api.get<{ stores: PublicStore[] }>("/stores", { q: q.slice(0, 100), limit: 2 }),
        ])
      : [{ hits: [] }, { stores: [] }]
    const found = [
      ...stores.map((store) => ({
        text: store.name,
        note: shop.t("search.stores"),
        href: shop.pathPrefix + storeLink(store),
      })),
      ...hits.map((hit) => ({
        text: hit.title,
        note: hit.store.name,
        href: shop.pathPrefix + productLink(hit),
      })),
    ]
    return { type: "application/json", body: JSON.stringify(found) }
  },
}

export const category: Screen = {
  async show(shop) {
    const {
      product_categories: [category],
    } = await shop.api.get<{ product_categories: Category[] }>("/product-categories", {
      handle: shop.params.handle,
    })
    const listing = category && (await readListing(shop, { category_id: [category.id] }))
    if (!listing) return notFoundPage(shop)
    return page(
      "category",
      { category, listing },
      {
        title: category.name,
        description: category.description,
        path: categoryLink(category),
        scripts: ["filters.js"],
      },
    )
  },
}
