import type { ClaimOrder, Customer, Fulfillment, Order, Refund, Return } from "@medusajs/medusa"
import { In } from "typeorm"
import type { Context } from "../../../platform/context"
import { postTo, unless, type Composer, type Post } from "../../../platform/letters"
import StoreService from "../../../services/store"
import { localeOfOrder, shopperOf, subjectOf } from "../../../services/support/recipients"
import type { MarketplaceEvents } from "../../../types/events"
import BrandService from "../../brand/services/brand"
import { translatedCopy } from "../../translations/translate"
import { placeOf } from "../after-sale/purchase-loading"
import { countOf } from "../after-sale/returns"
import { shippedWith } from "../after-sale/to-send"
import OrderService from "../services/order"
import PaymentStandingService from "../services/payment-standing"
import { sellersOf } from "./recipients"
import * as toStore from "./store-letters"
import * as letters from "./shopper-letters"

const WITH_CAUSE = { items: { item: true }, claim_order: true, swap: true }

/**
 * Makes a composer of mail to the shopper, which `no_notification` suppresses. That flag never
 * suppresses mail to a store.
 */
const toShopper =
  <Data>(
    compose: (data: Data, context: Context) => Promise<Post>,
  ): Composer<Data & { no_notification?: boolean }> =>
  async (data, context) =>
    data.no_notification ? [] : [await compose(data, context)]

function orderOf(context: Context, part: Fulfillment | Return): Promise<Order> {
  const { order_id } = part.claim_order ?? part.swap ?? part
  return subjectOf<Order>(context, "Order", order_id ?? "", { store: true, parent: true })
}

/** Records as the order's shopper reads them: lines and shipping as they were translated at the sale. */
const forShopper = <Records>(
  { manager }: Context,
  order: Order,
  records: Records,
): Promise<Records> => translatedCopy(manager, localeOfOrder(order), records)

const confirmation = toShopper<{ id: string }>(async ({ id }, context) => {
  const { use } = context
  const relations = ["children", "children.store", "children.items", "shipping_address", "payments"]
  const purchase = await use(OrderService).retrieveWithTotals(id, { relations })
  const isDue = purchase.payments.some(
    ({ provider_id, captured_at }) => provider_id === "manual" && !captured_at,
  )
  const marketplace = isDue ? await use(BrandService).retrieve() : undefined
  const shown = await forShopper(context, purchase, { purchase, marketplace })
  return postTo(shopperOf(purchase), () =>
    letters.confirmation(shown.purchase, shown.marketplace?.payment_instructions ?? null),
  )
})

/** Fulfillments that were shipped together get one mail, which is sent for the first of them. */
const shipment: Composer<{ fulfillment_id: string; no_notification?: boolean }> = async (
  { fulfillment_id, no_notification },
  context,
) => {
  if (no_notification) return []
  const load = (id: string): Promise<Fulfillment> =>
    subjectOf<Fulfillment>(context, "Fulfillment", id, { ...WITH_CAUSE, tracking_links: true })
  const parcel = await load(fulfillment_id)
  if (parcel.metadata?.shipped_with) return []
  const order = await orderOf(context, parcel)
  for (const { id } of await shippedWith(context.manager, order.id, parcel.id))
    parcel.items.push(...(await load(id)).items)
  const shown = await forShopper(context, order, parcel)
  return [postTo(shopperOf(order), () => letters.shipment(order, shown))]
}

const returnOpened: Composer<{
  id: string
  no_notification?: boolean
  is_by_store?: boolean
}> = async ({ id, no_notification, is_by_store }, context) => {
  const opened = await subjectOf<Return>(context, "Return", id, WITH_CAUSE)
  const order = await orderOf(context, opened)
  const { return_address } = order.store ?? (await context.use(StoreService).retrieveDefault())
  const shown = await forShopper(context, order, { order, items: opened.items })
  return [
    postTo(unless(no_notification, shopperOf(order)), () =>
      letters.returnOpened(shown.order, shown.items, return_address),
    ),
    postTo(unless(is_by_store || opened.claim_order_id, await sellersOf(context, order)), () =>
      toStore.returnAsked(order, opened.items),
    ),
  ]
}

const returnEnded = toShopper<{ id: string; return_id?: string }>(
  async ({ id, return_id = id }, context) => {
    const ended = await subjectOf<Return>(context, "Return", return_id, WITH_CAUSE)
    const order = await orderOf(context, ended)
    const items = await forShopper(context, order, ended.items)
    return postTo(shopperOf(order), () =>
      letters.returnEnded(order, items, ended.status !== "canceled"),
    )
  },
)

const claim: Composer<{ id: string; no_notification?: boolean }> = async (
  { id, no_notification },
  context,
) => {
  const made = await subjectOf<ClaimOrder>(context, "ClaimOrder", id, {
    claim_items: { item: true },
    additional_items: true,
    order: { store: true, parent: true },
  })
  const { order } = made
  const shown = await forShopper(context, order, made)
  return [
    postTo(unless(no_notification, shopperOf(order)), () => letters.claim(order, shown)),
    postTo(unless(made.canceled_at, await sellersOf(context, order)), () =>
      toStore.claimMade(order, made),
    ),
  ]
}

const refund = toShopper<{ refund_id: string }>(async ({ refund_id }, context) => {
  const { order, amount } = await subjectOf<Refund>(context, "Refund", refund_id, { order: true })
  const stores: { name: string }[] = await context.manager.query(
    `SELECT name FROM refund whole JOIN "order" part ON part.parent_order_id = whole.order_id JOIN store ON store.id = store_id
     WHERE whole.id = $1 AND EXISTS (SELECT 1 FROM refund WHERE order_id = part.id AND markethall_booking_id = whole.markethall_booking_id) ORDER BY name`,
    [refund_id],
  )
  return postTo(shopperOf(order), () =>
    letters.refund(
      order,
      amount,
      stores.map(({ name }) => name),
    ),
  )
})

const giftCardRefund = toShopper<{ id: string; amount: number }>(
  async ({ id, amount }, context) => {
    const purchase = await subjectOf<Order>(context, "Order", id)
    return postTo(shopperOf(purchase), () => letters.giftCardRefund(purchase, amount))
  },
)

interface OrderClaimEvent {
  orders?: string[]
  old_email: string
  new_customer_id: string
  token: string
}

const orderClaim = toShopper<OrderClaimEvent>(async (claim, context) => {
  const orders = await context.manager.findBy<Order>("Order", { id: In(claim.orders ?? []) })
  const { email } = await subjectOf<Customer>(context, "Customer", claim.new_customer_id)
  return [[claim.old_email], letters.orderClaim(orders, email, claim.token)]
})

async function saleNotice(id: string, context: Context): Promise<Post> {
  const order = await context
    .use(OrderService)
    .retrieveWithStoredTotals(id, ["store", "shipping_address"])
  const paymentStates = await context.use(PaymentStandingService).listOf([id])
  return postTo(await sellersOf(context, order), () =>
    toStore.newOrder(order, paymentStates[id] === "not_paid"),
  )
}

const newStoreOrder: Composer<{ id: string }> = async ({ id }, context) => [
  await saleNotice(id, context),
]

/** An unsplit order has no store order, so the marketplace hears of its own sale with the purchase. */
const newPurchase: Composer<{ id: string; no_notification?: boolean }> = async (data, context) => {
  const posts = await confirmation(data, context)
  const { kind, isSample } = await placeOf(context.manager, data.id)
  return kind === "unsplit" && !isSample ? [...posts, await saleNotice(data.id, context)] : posts
}

/** The marketplace is not told of its own refund on its own goods. */
const refundByMarketplace: Composer<
  MarketplaceEvents["store_order.refunded_by_marketplace"]
> = async ({ id, amount, note }, context) => {
  const order = await subjectOf<Order>(context, "Order", id, { store: true })
  if (order.store?.is_default) return []
  return [postTo(await sellersOf(context, order), () => toStore.refunded(order, amount, note))]
}

/** Tells the stores that a manual payment has arrived, since they wait for it before they ship. */
const manualPaymentReceived: Composer<{ id: string }> = async ({ id }, context) => {
  const { payments, children = [] } = await subjectOf<Order>(context, "Order", id, {
    payments: true,
    children: { store: true, items: true },
  })
  if (!payments.some(({ provider_id }) => provider_id === "manual")) return []
  const waiting = children.filter(
    ({ status, fulfillment_status }) =>
      status === "pending" && fulfillment_status === "not_fulfilled",
  )
  return Promise.all(
    waiting.map(async (order): Promise<Post> =>
      postTo(await sellersOf(context, order), () => toStore.paid(order)),
    ),
  )
}

/**
 * Mails the cancellation of a store order or an unsplit order. A split purchase gets no mail of its
 * own, because each of its store orders has had one.
 */
const cancellation: Composer<{ id: string; no_notification?: boolean }> = async (
  { id, no_notification },
  context,
) => {
  const order = await subjectOf<Order>(context, "Order", id, {
    store: true,
    parent: true,
    items: true,
    children: true,
  })
  if (order.children?.length || order.is_sample) return []
  const shown = await forShopper(context, order, order)
  return [
    postTo(unless(no_notification, shopperOf(order)), () => letters.cancellation(shown)),
    postTo(await sellersOf(context, order), () => toStore.doNotShip(order)),
  ]
}

const unitsCanceled: Composer<MarketplaceEvents["order.items_canceled"]> = async (
  { id, items, is_by_store, no_notification },
  context,
) => {
  const order = await subjectOf<Order>(context, "Order", id, {
    store: true,
    parent: true,
    items: true,
  })
  const canceled = {
    ...order,
    items: order.items
      .map((line) => ({ ...line, quantity: countOf(line.id, items) }))
      .filter(({ quantity }) => quantity),
  } as Order
  const shown = await forShopper(context, order, canceled)
  return [
    postTo(unless(no_notification, shopperOf(order)), () => letters.cancellation(shown)),
    postTo(unless(is_by_store, await sellersOf(context, order)), () =>
      toStore.unitsCanceled(canceled),
    ),
  ]
}

export const ORDER_MAIL: Record<string, Composer> = {
  "order.placed": newPurchase,
  "store_order.placed": newStoreOrder,
  "store_order.refunded_by_marketplace": refundByMarketplace,
  "order.payment_captured": manualPaymentReceived,
  "order.shipment_created": shipment,
  "claim.shipment_created": shipment,
  "swap.shipment_created": shipment,
  "order.canceled": cancellation,
  "order.items_canceled": unitsCanceled,
  "return.created": returnOpened,
  "return.canceled": returnEnded,
  "order.items_returned": returnEnded,
  "claim.created": claim,
  "claim.canceled": claim,
  "order.refund_created": refund,
  "order.gift_cards_restored": giftCardRefund,
  "order-update-token.created": orderClaim,
}
