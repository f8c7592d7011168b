import type { MedusaRequest } from "@medusajs/medusa"
import { type Request, type Response, Router } from "express"
import { signedInCustomerId } from "../../../api/support/identity"
import { resolve } from "../../../api/support/request"
import type { Page } from "../page"
import { coveredQuery } from "../query"
import FastPathService from "../services/fast-path"
import ProductPageService from "../services/product-page"

function send(req: Request, res: Response, page: Page): void {
  res.vary("Accept-Encoding").set({ ETag: page.etag, "Cache-Control": "private, no-cache" })
  if (req.fresh) return void res.status(304).end()
  const isGzip = req.acceptsEncodings("gzip") === "gzip"
  const body = isGzip ? page.gzipped() : page.body()
  if (isGzip) res.set("Content-Encoding", "gzip")
  res.type("json").set("Content-Length", String(body.length)).end(body)
}

/** Answers the product lists that it covers, and lets the rest through to Medusa. */
export default (): Router =>
  Router().get("/store/products", (req, res, next) => {
    const query = coveredQuery(req.query)
    if (!query || !resolve(req, FastPathService).mayAnswer(res)) return next()
    const shopper = {
      customerId: signedInCustomerId(req) ?? (req as MedusaRequest).user?.customer_id,
      publishableKey: req.get("x-publishable-api-key") || undefined,
    }
    resolve(req, ProductPageService)
      .retrieve(query, shopper)
      .then((found) => {
        if (!found) return next()
        res.set("Server-Timing", `cache;desc=${found.isCached ? "hit" : "miss"}`)
        send(req, res, found.page)
      })
      .catch(next)
  })
