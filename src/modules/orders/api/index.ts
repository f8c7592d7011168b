import type { Order } from "@medusajs/medusa"
import { type Request, type Response, Router, urlencoded } from "express"
import { takeTurns } from "../../../api/middlewares/take-turns"
import { errorAnswer } from "../../../api/support/error-answer"
import { managerOf, resolve, runMiddleware } from "../../../api/support/request"
import { invalid } from "../../../platform/errors"
import { opens } from "../links"
import { page, purchasePage } from "../page"
import OrderService from "../services/order"
import ReturnService from "../services/return"
import { addLine, showCart } from "./quick-carts"
import { staffOrders } from "./staff-orders"

const PARTS = ["items", "returns.items", "fulfillments.tracking_links"]
const RELATIONS = [...PARTS, ...[...PARTS, "store"].map((name) => `children.${name}`)]

/** The address holds the token, so it goes to no cache and no other site. */
const PRIVATE = {
  "Cache-Control": "no-store",
  "Referrer-Policy": "no-referrer",
  "X-Robots-Tag": "noindex",
  "Content-Security-Policy":
    "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
}

const parseForm = urlencoded({ extended: false })

async function askForReturn(req: Request, res: Response): Promise<void> {
  await runMiddleware(parseForm, req, res)
  const items = Object.entries(req.body)
    .map(([item_id, quantity]) => ({ item_id, quantity: Number(quantity) }))
    .filter(({ quantity }) => quantity !== 0)
  if (!items.length || items.some(({ quantity }) => !Number.isInteger(quantity) || quantity < 0)) {
    throw invalid("Say how many of each item you want to return.")
  }
  await resolve(req, ReturnService).create({ order_id: req.params.id, items })
}

async function answer(req: Request, res: Response): Promise<unknown> {
  const { id } = req.params
  const found = await managerOf(req).findOneBy<Order>("Order", { id })
  res.set(PRIVATE)
  if (!found || !opens(req.query.token, found)) {
    return res
      .status(404)
      .send(page("This link opens no order", "Copy the whole link from your mail."))
  }
  let notice: string | undefined
  try {
    if (req.method === "POST") {
      await askForReturn(req, res)
      return res.redirect(303, req.originalUrl)
    }
  } catch (error) {
    const { status, body } = errorAnswer(error as Error)
    if (status >= 500) throw error
    res.status(status)
    notice = body.message
  }
  const orders = resolve(req, OrderService)
  return res.send(
    purchasePage(await orders.retrieveWithTotals(id, { relations: RELATIONS }), notice),
  )
}

/** `/orders/:id` is the page behind the signed link in a shopper's mail. */
export default (): Router =>
  Router()
    .get("/store/carts/:id", showCart)
    .post("/store/carts/:id/line-items", addLine)
    .get("/admin/orders", staffOrders)
    .all("/orders/:id", takeTurns, (req, res, next) => answer(req, res).catch(next))
