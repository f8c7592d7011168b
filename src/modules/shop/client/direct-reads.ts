// Products and searches are read from the services behind their routes, without a request.
import { coveredQuery } from "../../../api/validators/fast-path"
import type { Context } from "../../../platform/context"
import { StoreGetSearchParams } from "../../browsing/api/validators"
import { TAGS } from "../../browsing/cache-tags"
import type { PricingContext } from "../../browsing/pricing-context"
import { ListQuery } from "../../browsing/query"
import { searchTags } from "../../browsing/search/cache-tags"
import CatalogueService from "../../browsing/services/catalogue"
import FastPathService from "../../browsing/services/fast-path"
import ProductPageService from "../../browsing/services/product-page"
import ProductSearchService from "../../browsing/services/product-search"
import { custom } from "../customization"
import type { Read } from "./public-reads"

/** Takes the query as its route would get it. Returns undefined to leave the read to the route. */
type DirectRead = (
  query: object,
  pricingContext: PricingContext,
  context: Context,
) => Promise<Read | undefined>

/** The shop's own pages show stock only when it is low, but a project's may show any. */
const mayShowExactStock = (): boolean =>
  Object.keys(custom.slots).length + Object.keys(custom.pages).length > 0

const products: DirectRead = async (given, pricingContext, { use }) => {
  const query = use(FastPathService).covers("products") && coveredQuery(ListQuery, given)
  const found = query && (await use(ProductPageService).readList(query, pricingContext))
  if (!found) return undefined
  const { answer, ids, cacheTags, expiresAt } = found
  return {
    answer,
    cacheTags: mayShowExactStock() ? [...cacheTags, ...ids.map(TAGS.stock)] : cacheTags,
    expiresAt,
  }
}

const search: DirectRead = async (given, pricingContext, { use }) => {
  const query = coveredQuery(StoreGetSearchParams, given)
  if (!query) return undefined
  const { cards, matches, ...answer } = await use(ProductSearchService).search(
    query,
    pricingContext,
  )
  await use(CatalogueService).translate(answer)
  return { answer, cacheTags: searchTags(query, cards, matches), expiresAt: Infinity }
}

export const DIRECT_READS: Record<string, DirectRead | undefined> = {
  "/products": products,
  "/search": search,
}
