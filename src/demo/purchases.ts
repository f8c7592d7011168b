import type { Order } from "@medusajs/medusa"
import { settings } from "../platform/settings/settings"
import type { Container } from "../services/support/container"
import type { DemoPurchase } from "./data"

async function checkOut(services: Container, demo: DemoPurchase): Promise<Order> {
  const { cartService, lineItemService, productService, shippingOptionService } = services
  const { id: region_id } = await services.regionService.retrieveByCountryCode(demo.country)
  const address = {
    first_name: "Demo",
    last_name: `Shopper ${demo.shopper}`,
    address_1: `${demo.shopper} Example Street`,
    postal_code: "10000",
    city: demo.city,
    country_code: demo.country,
  }
  const { id } = await cartService.create({
    region_id,
    email: `shopper${demo.shopper}@example.com`,
  })
  await cartService.update(id, {
    shipping_address: { ...address },
    billing_address: { ...address },
  })

  for (const { product: title, quantity } of demo.lines) {
    const [{ variants, store_id }] = await productService.list(
      { title },
      { relations: ["variants"] },
    )
    const [option] = await shippingOptionService.list({ store_id, region_id, name: "Standard" })
    const line = await lineItemService.generate(variants[0].id, region_id, quantity)
    await cartService.addOrUpdateLineItems(id, line)
    await cartService.addShippingMethod(id, option.id)
  }
  await cartService.setPaymentSessions(id)
  await cartService.createTaxLines(id)
  await cartService.authorizePayment(id)
  return services.orderService.createFromCart(id)
}

/** Buys as a shopper would, and then does to each store order what the demo says. */
export async function playPurchase(services: Container, demo: DemoPurchase): Promise<void> {
  const { orderService: orders } = services
  const purchase = await checkOut(services, demo)
  if (demo.captured) await orders.capturePayment(purchase.id)

  const parts = await orders.list({ parent_order_id: purchase.id }, { relations: ["store"] })
  for (const { id, items, store } of parts) {
    const name = store?.name ?? ""
    if (demo.shipped?.includes(name)) {
      const lines = items.map((line) => ({ item_id: line.id, quantity: line.quantity }))
      const { fulfillments } = await orders.createFulfillment(id, lines)
      await orders.createShipment(id, fulfillments[0].id)
    }
    if (demo.refunded?.[name]) await orders.createRefund(id, demo.refunded[name], "discount")
    if (demo.canceled?.includes(name)) await orders.cancel(id)
  }
  for (const { product: title, reply, ...review } of demo.reviews ?? []) {
    const [{ id: product_id }] = await services.productService.list({ title })
    const { id } = await services.reviewService.create(purchase.customer_id, {
      ...review,
      product_id,
    })
    if (reply) await services.reviewService.reply(id, reply)
  }
  if (demo.daysAgo) await backdate(services, purchase.id, demo.daysAgo)
}

/** Gives the demo a past. It goes only into an empty marketplace, so no real entry is in reach. */
function backdate(services: Container, purchaseId: string, days: number): Promise<void> {
  return services.manager.transaction(async (manager) => {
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

/** Pays out what is available so far, by hand. A demo never sends money through Stripe. */
export async function payOut({ payoutRunService, payoutService }: Container): Promise<void> {
  if (settings().stripe) return
  const { payouts } = await payoutRunService.run()
  for (const [index, { id }] of payouts.entries()) {
    await payoutService.mark(id, { status: "paid", reference: `DEMO-${index + 1}` })
  }
}
