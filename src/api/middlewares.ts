import type { MiddlewaresConfig } from "@medusajs/medusa"
import { Router, type RequestHandler } from "express"
import { audit } from "./middlewares/audit"
import { checkBatchJob } from "./middlewares/check-batch-job"
import { checkCart } from "../modules/orders/api/middlewares/check-cart"
import { checkIds } from "./middlewares/check-ids"
import { checkInput, lowerCaseEmails, parseBody } from "./middlewares/check-input"
import { checkQuery } from "./middlewares/check-query"
import { checkUrl } from "./middlewares/check-url"
import { completedCarts } from "../modules/orders/api/middlewares/completed-carts"
import { allowOrigins } from "./middlewares/cors"
import { filterResponse } from "./middlewares/filter-response"
import { gate } from "./middlewares/gate"
import { ownOrders } from "../modules/orders/api/middlewares/own-orders"
import { productPages } from "../modules/browsing/api/product-pages"
import { limitAttempts } from "./middlewares/rate-limits"
import { dropEndedSignIns, stampSignIns } from "./middlewares/sign-ins"
import { takeTurns } from "./middlewares/take-turns"
import { isApiPath } from "./support/request"

const onlyApi: RequestHandler = (req, _res, next) =>
  next(isApiPath(req.path) ? undefined : "router")

/** What every request to /admin and /store passes, in this order, before any route sees it. */
export const guards = Router()
  .use(onlyApi, allowOrigins, checkUrl, dropEndedSignIns, gate, takeTurns)
  .use(parseBody, limitAttempts, checkInput, lowerCaseEmails, stampSignIns)
  .use(checkQuery, productPages, checkIds, ownOrders, completedCarts, checkCart)
  .use(filterResponse, audit, Router().post("/admin/batch-jobs", checkBatchJob))

export const config: MiddlewaresConfig = {
  routes: [{ matcher: "/", middlewares: [guards] }],
}
