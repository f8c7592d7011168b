import { asValue } from "awilix"
import { type Request, type RequestHandler, Router } from "express"
import { resolve, step } from "../../../api/support/request"
import { listQuery, productQuery } from "../query"
import { REFERENCES } from "../references"
import FastPathService from "../services/fast-path"
import type { Served } from "../services/page-cache"
import ProductPageService from "../services/product-page"
import ReferencePageService from "../services/reference-page"
import { shopperOf } from "../setting"
import { medusaSearch } from "./medusa-search"
import { sendPage } from "./send-page"
import { staffProducts } from "./staff-products"

/** Looks for the page that a request has asked for. */
type Finder = () => Promise<Served | undefined>

/** Answers what has a finder, and lets the rest through to Medusa. */
const fast =
  (path: string, finderFor: (req: Request) => Finder | undefined): RequestHandler =>
  (req, res, next) => {
    const find = resolve(req, FastPathService).mayAnswer(path, res) && finderFor(req)
    if (!find) return next()
    find()
      .then((served) => {
        if (!served) return next()
        const isGzip = req.acceptsEncodings("gzip") === "gzip"
        sendPage(req, res.vary("Accept-Encoding"), served, isGzip)
      })
      .catch(next)
  }

const productList = fast("products", (req) => {
  const [query, pages] = [listQuery(req.query), resolve(req, ProductPageService)]
  return query && pages.list.bind(pages, query, shopperOf(req))
})

const product = fast("products", (req) => {
  const [query, pages] = [productQuery(req.query), resolve(req, ProductPageService)]
  return query && pages.retrieve.bind(pages, req.params.id, query, shopperOf(req))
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
    const list = fast(path, (req) => {
      const query = reference.query.safeParse(req.query).data
      const pages = resolve(req, ReferencePageService)
      return query && pages.list.bind(pages, reference, query)
    })
    const one = fast(path, (req) => {
      const pages = resolve(req, ReferencePageService)
      if (reference.names[1] && !Object.keys(req.query).length)
        return pages.retrieve.bind(pages, reference, req.params.id)
    })
    router.get(`/store/${path}`, list).get(`/store/${path}/:id`, one)
  }
  return router
}
