import { asValue } from "awilix"
import { type Request, type RequestHandler, Router } from "express"
import { resolve, step } from "../../../api/support/request"
import { coveredQuery } from "../../../api/validators/fast-path"
import { ListQuery, ProductQuery } from "../query"
import { REFERENCES } from "../references"
import FastPathService from "../services/fast-path"
import type { Served } from "../services/page-cache"
import ProductPageService from "../services/product-page"
import ReferencePageService from "../services/reference-page"
import { shopperOf } from "../pricing-context"
import { medusaSearch } from "./medusa-search"
import { sendPage } from "./send-page"
import { staffProducts } from "./staff-products"

/** Answers with the page that `find` gives, and lets any other request through to Medusa. */
const fast =
  (path: string, find: (req: Request) => Promise<Served | undefined>): RequestHandler =>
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

const productList = fast("products", async (req) => {
  const query = coveredQuery(ListQuery, req.query)
  return query && resolve(req, ProductPageService).list(query, shopperOf(req))
})

const product = fast("products", async (req) => {
  const query = coveredQuery(ProductQuery, req.query)
  return query && resolve(req, ProductPageService).retrieve(req.params.id, query, shopperOf(req))
})

/** Medusa's route does not tell the product service whose prices it is to sort by. */
const registerShopper = step((req) => {
  const [region_id, cart_id, currency_code] = ["region_id", "cart_id", "currency_code"].map(
    (name) => req.query[name]?.toString(),
  )
  req.scope.register({ shopper: asValue({ ...shopperOf(req), region_id, cart_id, currency_code }) })
})

export default function fastPath(): Router {
  const router = Router()
    .get("/store/products", productList, registerShopper)
    .get("/store/products/:id", product)
    .get("/admin/products", staffProducts)
    .post("/store/products/search", medusaSearch)
  for (const [path, reference] of Object.entries(REFERENCES)) {
    const list = fast(path, async (req) => {
      const query = coveredQuery(reference.Query, req.query)
      return query && resolve(req, ReferencePageService).list(reference, query)
    })
    const one = fast(path, async (req) => {
      if (!reference.names[1] || Object.keys(req.query).length) return undefined
      return resolve(req, ReferencePageService).retrieve(reference, req.params.id)
    })
    router.get(`/store/${path}`, list).get(`/store/${path}/:id`, one)
  }
  return router
}
