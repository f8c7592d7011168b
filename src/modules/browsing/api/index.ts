import { asValue } from "awilix"
import { type Request, type RequestHandler, Router } from "express"
import { resolve, step } from "../../../api/support/request"
import { coveredQuery } from "../../../api/validators/fast-path"
import { ListQuery, ProductQuery } from "../query"
import { REFERENCES } from "../references"
import FastPathService from "../services/fast-path"
import type { ServedPage } from "../services/page-cache"
import ProductPageService from "../services/product-page"
import ReferencePageService from "../services/reference-page"
import { shopperOf } from "../pricing-context"
import { medusaSearch } from "./medusa-search"
import { sendPage } from "./send-page"
import { staffProducts } from "./staff-products"

/**
 * Makes a route handler that sends the page that `find` returns. If the fast path is off, or `find`
 * returns nothing, the request goes on to Medusa's route.
 */
const fastPathHandler =
  (path: string, find: (req: Request) => Promise<ServedPage | undefined>): RequestHandler =>
  (req, res, next) => {
    if (!resolve(req, FastPathService).mayAnswer(path, res)) return next()
    find(req)
      .then((served) => {
        if (!served) return next()
        const isGzip = req.acceptsEncodings("gzip") === "gzip"
        sendPage(req, res.vary("Accept-Encoding"), served, isGzip)
      })
      .catch(next)
  }

const productList = fastPathHandler("products", async (req) => {
  const query = coveredQuery(ListQuery, req.query)
  return query && resolve(req, ProductPageService).list(query, shopperOf(req))
})

const product = fastPathHandler("products", async (req) => {
  const query = coveredQuery(ProductQuery, req.query)
  return query && resolve(req, ProductPageService).retrieve(req.params.id, query, shopperOf(req))
})

/**
 * Registers `shopper` in the request's container. Medusa's route does not tell the product service
 * whose prices to sort by.
 */
const registerShopper = step((req) => {
  const shopper = {
    ...shopperOf(req),
    region_id: req.query.region_id?.toString(),
    cart_id: req.query.cart_id?.toString(),
    currency_code: req.query.currency_code?.toString(),
  }
  req.scope.register({ shopper: asValue(shopper) })
})

export default function fastPath(): Router {
  const router = Router()
    .get("/store/products", productList, registerShopper)
    .get("/store/products/:id", product)
    .get("/admin/products", staffProducts)
    .post("/store/products/search", medusaSearch)
  for (const [path, reference] of Object.entries(REFERENCES)) {
    const list = fastPathHandler(path, async (req) => {
      const query = coveredQuery(reference.Query, req.query)
      return query && resolve(req, ReferencePageService).list(reference, query)
    })
    const retrieve = fastPathHandler(path, async (req) => {
      if (!reference.names[1] || Object.keys(req.query).length) return undefined
      return resolve(req, ReferencePageService).retrieve(reference, req.params.id)
    })
    router.get(`/store/${path}`, list).get(`/store/${path}/:id`, retrieve)
  }
  return router
}
