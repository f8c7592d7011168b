import { LineItemService, type Order, RegionService } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { settings } from "../../platform/settings/settings"
import ProductService from "../../services/product"
import ShippingOptionService from "../../services/shipping-option"
import PayoutService from "../money/services/payout"
import PayoutRunService from "../money/services/payout-run"
import CartService from "../orders/services/cart"
import OrderService from "../orders/services/order"
import type { DemoPurchase } from "./data"

async function checkOut(context: Context, demo: DemoPurchase): Promise<Order> {
  const { id: region_id } = await context.use(RegionService).retrieveByCountryCode(demo.country)
  const address = {
    first_name: "Demo",
    last_name: `Shopper ${demo.shopper}`,
    address_1: `${demo.shopper} Example Street`,
    postal_code: demo.postal_code,
    city: demo.city,
    province: demo.province,
    country_code: demo.country,
  }
  const { id } = await context.use(CartService).create({
    region_id,
    email: `shopper${demo.shopper}@example.com`,
  })
  await context.use(CartService).update(id, {
    shipping_address: { ...address },
    billing_address: { ...address },
  })

  for (const { product: title, quantity } of demo.lines) {
    const [{ variants, store_id }] = await context
      .use(ProductService)
      .list({ title }, { relations: ["variants"] })
    const [option] = await context
      .use(ShippingOptionService)
      .list({ store_id, region_id, name: "Standard" })
    const line = await context.use(LineItemService).generate(variants[0].id, region_id, quantity)
    await context.use(CartService).addOrUpdateLineItems(id, line)
    await context.use(CartService).addShippingMethod(id, option.id)
  }
  await context.use(CartService).setPaymentSessions(id)
  await context.use(CartService).createTaxLines(id)
  await context.use(CartService).authorizePayment(id)
  return context.use(OrderService).createFromCart(id)
}

/**
 * Checks out as a shopper would, and then ships, refunds or cancels each store order as the demo
 * data says.
 */
export async function playPurchase(context: Context, demo: DemoPurchase): Promise<void> {
  const orders = context.use(OrderService)
  const purchase = await checkOut(context, demo)
  if (demo.captured) await orders.capturePayment(purchase.id)

  const storeOrders = await orders.list({ parent_order_id: purchase.id }, { relations: ["store"] })
  for (const { id, items, store } of storeOrders) {
    const name = store?.name ?? ""
    if (demo.shipped?.includes(name)) {
      const lines = items.map((line) => ({ item_id: line.id, quantity: line.quantity }))
      const { fulfillments } = await orders.createFulfillment(id, lines)
      await orders.createShipment(id, fulfillments[0].id)
    }
    if (demo.refunded?.[name]) await orders.createRefund(id, demo.refunded[name], "discount")
    if (demo.canceled?.includes(name)) await orders.cancel(id)
  }
  await writeReviews(context, purchase, demo)
  if (demo.daysAgo) await backdate(context, purchase.id, demo.daysAgo)
}

/**
 * The methods that the demo needs of the review service. The reviews module may have been left out,
 * so its types are not imported.
 */
interface Reviews {
  create(customerId: string, review: object): Promise<{ id: string }>
  reply(id: string, reply: string): Promise<unknown>
}

async function writeReviews(
  { has, use }: Context,
  purchase: Order,
  demo: DemoPurchase,
): Promise<void> {
  if (!has("reviewService")) return
  const reviews = use<Reviews>("reviewService")
  for (const { product: title, reply, ...review } of demo.reviews ?? []) {
    const [{ id: product_id }] = await use(ProductService).list({ title })
    const { id } = await reviews.create(purchase.customer_id, { ...review, product_id })
    if (reply) await reviews.reply(id, reply)
  }
}

/**
 * Moves a purchase and its ledger entries into the past. Disabling the ledger's append-only trigger
 * is safe, because the demo is only loaded into an empty marketplace.
 */
function backdate(context: Context, purchaseId: string, days: number): Promise<void> {
  return context.manager.transaction(async (manager) => {
    await manager.query("ALTER TABLE ledger_entry DISABLE TRIGGER append_only")
    await manager.query(
      `WITH moved AS (
         UPDATE "order" SET created_at = created_at - $2 * interval '1 day'
         WHERE $1 IN (id, parent_order_id) RETURNING id),
       booked AS (
         UPDATE ledger_entry SET created_at = created_at - $2 * interval '1 day'
         WHERE order_id IN (SELECT id FROM moved))
       UPDATE order_share SET shipped_at = shipped_at - $2 * interval '1 day'
       WHERE order_id IN (SELECT id FROM moved)`,
      [purchaseId, days],
    )
    await manager.query("ALTER TABLE ledger_entry ENABLE TRIGGER append_only")
  })
}

/** Pays out the available balances as manual payouts. The demo never sends money through Stripe. */
export async function payOut(context: Context): Promise<void> {
  if (settings().stripe) return
  const { payouts } = await context.use(PayoutRunService).run()
  for (const [index, { id }] of payouts.entries()) {
    await context.use(PayoutService).mark(id, { status: "paid", reference: `DEMO-${index + 1}` })
  }
}
