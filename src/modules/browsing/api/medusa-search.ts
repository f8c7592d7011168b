import { validator } from "@medusajs/medusa"
import { isSearchEngineInstalledResolutionKey } from "@medusajs/medusa/dist/loaders/plugins"
import type { Request, RequestHandler } from "express"
import { isObject } from "../../../api/support/json"
import { resolve } from "../../../api/support/request"
import { refusal } from "../refusals"
import ProductSearchService from "../services/product-search"
import { shopperOf } from "../pricing-context"
import { StoreGetSearchParams } from "./validators"

async function answer(req: Request): Promise<object> {
  const { filter, ...rest } = req.body
  if (!isObject(filter) && filter?.length) throw refusal("search_filter_not_object")
  // Storefronts also send the options of their search engine, so unknown fields are ignored.
  const given = { ...rest, ...(isObject(filter) && filter) }
  const query = await validator(StoreGetSearchParams, given, { forbidNonWhitelisted: false })
  const { cards, matches, ...result } = await resolve(req, ProductSearchService).search({
    ...query,
    ...shopperOf(req),
  })
  return {
    ...result,
    hits: result.hits.map((hit, index) => ({
      ...hit,
      objectID: hit.id,
      description: cards[index].description,
    })),
    query: query.q ?? "",
    nbHits: result.count,
    estimatedTotalHits: result.count,
  }
}

/**
 * Answers `POST /store/products/search` with the field names of Medusa's Algolia and MeiliSearch
 * plugins, unless a search plugin is installed.
 */
export const medusaSearch: RequestHandler = (req, res, next) => {
  if (req.scope.hasRegistration(isSearchEngineInstalledResolutionKey)) return next()
  answer(req)
    .then((body) => res.json(body))
    .catch(next)
}
