import { asValue } from "awilix"
import { type Request, type RequestHandler, type Response, Router } from "express"
import { resolve, step } from "../../../api/support/request"
import type { Page } from "../page"
import { listQuery, productQuery } from "../query"
import { REFERENCES } from "../references"
import FastPathService from "../services/fast-path"
import type { Served } from "../services/page-cache"
import ProductPageService from "../services/product-page"
import ReferencePageService from "../services/reference-page"
import { shopperOf } from "../setting"
import { medusaSearch } from "./medusa-search"
import { staffProducts } from "./staff-products"

function send(req: Request, res: Response, page: Page): void {
  res.vary("Accept-Encoding").set({ ETag: page.etag, "Cache-Control": "private, no-cache" })
  if (req.fresh) return void res.status(304).end()
  const isGzip = req.acceptsEncodings("gzip") === "gzip"
  const body = isGzip ? page.gzipped() : page.body()
  if (isGzip) res.set("Content-Encoding", "gzip")
  res.type("json").set("Content-Length", String(body.length)).end(body)
}

/** Answers what `find` covers, and lets the rest through to Medusa. */
const fast =
  (path: string, find: (req: Request) => Promise<Served | undefined> | undefined): RequestHandler =>
  (req, res, next) => {
    const finding = resolve(req, FastPathService).mayAnswer(path, res) && find(req)
    if (!finding) return next()
    finding
      .then((found) => {
        if (!found) return next()
        res.set("Server-Timing", `cache;desc=${found.isCached ? "hit" : "miss"}`)
        send(req, res, found.page)
      })
      .catch(next)
  }

const productList = fast("products", (req) => {
  const query = listQuery(req.query)
  return query && resolve(req, ProductPageService).list(query, shopperOf(req))
})

const product = fast("products", (req) => {
  const query = productQuery(req.query)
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
    const list = fast(path, (req) => {
      const query = reference.query.safeParse(req.query).data
      return query && resolve(req, ReferencePageService).list(reference, query)
    })
    const one = fast(path, (req) => {
      if (reference.names[1] && !Object.keys(req.query).length)
        return resolve(req, ReferencePageService).retrieve(reference, req.params.id)
    })
    router.get(`/store/${path}`, list).get(`/store/${path}/:id`, one)
  }
  return router
}
