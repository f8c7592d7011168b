import { randomUUID } from "node:crypto"
import { PRINT_HEADERS } from "../../../platform/print"
import type { ParcelAddress } from "../../../types/after-sale"
import type { InvoiceSummary } from "../../../types/invoices"
import type { PublicMessage } from "../../../types/messages"
import type { OwnReview } from "../../../types/storefront"
import type { PublicProduct } from "../../../types/storefront-catalogue"
import type {
  BoughtGiftCard,
  OrderActions,
  Purchase,
  Replacement,
  ReturnAddress,
} from "../../../types/storefront-orders"
import { readByIds } from "../client/by-ids"
import { Refused, route, ignoreStatus } from "../client/store-api"
import { textIn } from "../web/input"
import { message, notFoundPage, page, redirect, type Reply, type Screen } from "../web/reply"
import { urlWith, param, type Shop } from "../web/shop"
import { MESSAGE_ACTIONS, readCases } from "./purchase-messages"

const tokenOf = (shop: Shop): string | undefined => param(shop, "token")

/** Sets the product on each line's variant, if that product still has a page to link to. */
async function linkProducts({ api }: Shop, { items }: Purchase): Promise<void> {
  const variants = items.flatMap(({ variant }) => variant ?? [])
  const ids = variants.map(({ product_id }) => product_id)
  const query = { fields: "handle", expand: "type" }
  const products = await readByIds<PublicProduct>(api, "products", ids, query)
  for (const variant of variants)
    Object.assign(variant, { product: products.find(({ id }) => id === variant.product_id) })
}

/** How much of the order's refunded total Stripe has not paid yet. */
async function readPendingRefunds(shop: Shop, { id, refunded_total }: Purchase): Promise<number> {
  if (!refunded_total) return 0
  const answer = await shop.api
    .get<{ amount: number }>(route`/orders/${id}/pending-refunds`, { token: tokenOf(shop) })
    .catch(ignoreStatus(404))
  return answer?.amount ?? 0
}

/** Only an order with fulfilled goods can have replacements. */
async function readReplacements(shop: Shop, { id, items }: Purchase): Promise<Replacement[]> {
  if (!items.some((item) => item.fulfilled_quantity)) return []
  const { replacements } = await shop.api.get<{ replacements: Replacement[] }>(
    route`/orders/${id}/replacements`,
    { token: tokenOf(shop) },
  )
  return replacements
}

/** The parcels that went to another place than the purchase's present delivery address. */
async function readParcelsSentElsewhere(
  shop: Shop,
  { id, items, shipping_address }: Purchase,
): Promise<ParcelAddress[]> {
  if (!items.some((item) => item.shipped_quantity)) return []
  const { parcel_addresses } = await shop.api.get<{ parcel_addresses: ParcelAddress[] }>(
    route`/orders/${id}/parcel-addresses`,
    { token: tokenOf(shop) },
  )
  const present = shipping_address && shop.address(shipping_address)
  return parcel_addresses.filter(({ address }) => address && shop.address(address) !== present)
}

async function readReturnAddresses(shop: Shop, order: Purchase): Promise<ReturnAddress[]> {
  if (![order, ...(order.children ?? [])].some(({ returns }) => returns?.length)) return []
  const { return_addresses } = await shop.api.get<{ return_addresses: ReturnAddress[] }>(
    route`/orders/${order.id}/return-addresses`,
    { token: tokenOf(shop) },
  )
  return return_addresses
}

/** The shopper's own reviews, and the ids of the products that they can still review. */
async function readReviews(
  shop: Shop,
  { id }: Purchase,
): Promise<{ reviews: OwnReview[]; reviewable: string[] }> {
  if (!shop.has("reviewService")) return { reviews: [], reviewable: [] }
  const proof = { token: tokenOf(shop) }
  const [{ reviews }, { product_ids }] = await Promise.all([
    shop.api.get<{ reviews: OwnReview[] }>(route`/orders/${id}/reviews`, proof),
    shop.api.get<{ product_ids: string[] }>(route`/orders/${id}/reviewable-products`, proof),
  ])
  return { reviews, reviewable: product_ids }
}

const THANKS_MS = 3_600_000

/** A bookmark keeps the address that the checkout led to, with its thanks for the order. */
function dropOldThanks({ url }: Shop, order: Purchase): void {
  const hasMovedOn =
    Date.now() - Number(new Date(order.created_at)) > THANKS_MS ||
    [order, ...(order.children ?? [])].some(({ status }) => status === "canceled") ||
    order.items.some((item) => item.shipped_quantity && !item.is_giftcard) ||
    order.refunded_total > 0
  if (hasMovedOn && url.searchParams.get("said") === "placed") url.searchParams.delete("said")
}

async function show(shop: Shop): Promise<Reply> {
  const { api, t, params } = shop
  const proof = { token: tokenOf(shop) }
  // This route is read first because it always needs a token or a sign-in. The order's own route
  // may accept the id alone.
  const answer = await api
    .get<{ actions: OrderActions }>(route`/orders/${params.id}/actions`, proof)
    .catch(ignoreStatus(400, 401, 404))
  if (!answer) return message(t("purchase.unknown"), t("purchase.unknownHint"), 404)

  const { order } = await api.get<{ order: Purchase }>(route`/orders/${params.id}`, proof)
  const [
    { invoices },
    { messages },
    { gift_cards: giftCards },
    refundPending,
    replacements,
    sentElsewhere,
    reviews,
    cases,
    returnAddresses,
  ] = await Promise.all([
    shop.has("invoiceService")
      ? api.get<{ invoices: InvoiceSummary[] }>(route`/orders/${params.id}/invoices`, proof)
      : { invoices: [] },
    shop.has("messageService")
      ? api.get<{ messages: PublicMessage[] }>(route`/orders/${params.id}/messages`, proof)
      : { messages: [] },
    order.items.some((item) => item.is_giftcard)
      ? api.get<{ gift_cards: BoughtGiftCard[] }>(route`/orders/${params.id}/gift-cards`, proof)
      : { gift_cards: [] },
    readPendingRefunds(shop, order),
    readReplacements(shop, order),
    readParcelsSentElsewhere(shop, order),
    readReviews(shop, order),
    readCases(shop),
    readReturnAddresses(shop, order),
    linkProducts(shop, order),
  ])
  dropOldThanks(shop, order)
  const title = t("purchase.title", { number: String(order.display_id) })
  const attempt = (shop.attempt ??= randomUUID())
  return page(
    "purchase",
    {
      title,
      order,
      actions: answer.actions,
      invoices,
      messages,
      giftCards,
      refundPending,
      replacements,
      sentElsewhere,
      ...reviews,
      ...cases,
      returnAddresses,
      attempt,
    },
    { title, isPrivate: true },
  )
}

/** The units that the form's quantity fields name. Refuses a form that names none. */
function unitsIn(shop: Shop, refusal: string): { item_id: string; quantity: number }[] {
  const items = Object.entries(shop.form)
    .filter(([name]) => name.startsWith("item_"))
    .map(([item_id, quantity]) => ({ item_id, quantity: Number(quantity) }))
    .filter(({ quantity }) => quantity !== 0)
  if (!items.length || items.some(({ quantity }) => !Number.isInteger(quantity) || quantity < 0))
    throw new Refused(refusal)
  return items
}

async function cancelUnits(shop: Shop): Promise<Reply> {
  const items = unitsIn(shop, shop.t("purchase.cancelNothing"))
  await shop.api.post(route`/orders/${shop.params.id}/cancel`, { token: tokenOf(shop), items })
  return redirect(urlWith(shop), "canceled")
}

async function askForReturn(shop: Shop): Promise<Reply> {
  const note = textIn(shop, "note") || undefined
  const items = unitsIn(shop, shop.t("purchase.returnNothing")).map((each) => ({ ...each, note }))
  await shop.api.post("/returns", { order_id: shop.params.id, token: tokenOf(shop), items })
  return redirect(urlWith(shop), "returnAsked")
}

async function cancel(shop: Shop): Promise<Reply> {
  await shop.api.post(route`/orders/${shop.params.id}/cancel`, {
    token: tokenOf(shop),
    store_order_id: textIn(shop, "subject"),
  })
  return redirect(urlWith(shop), "canceled")
}

async function review(shop: Shop): Promise<Reply> {
  const rating = Number(shop.form.rating)
  if (!rating) throw new Refused(shop.t("purchase.noRating"))
  await shop.api.post("/reviews", {
    order_id: shop.params.id,
    token: tokenOf(shop),
    product_id: textIn(shop, "subject"),
    rating,
    text: textIn(shop, "text") || undefined,
  })
  return redirect(urlWith(shop), "reviewed")
}

async function claim(shop: Shop): Promise<Reply> {
  await shop.api.post("/orders/batch/customer/token", { order_ids: [shop.params.id] })
  return redirect(urlWith(shop), "claimLinkSent")
}

export const purchase: Screen = {
  show,
  actions: { askForReturn, cancel, cancelUnits, review, claim, ...MESSAGE_ACTIONS },
  assertMayUpload: (shop) =>
    shop.api.get(route`/orders/${shop.params.id}/actions`, { token: tokenOf(shop) }),
}

/** Serves an invoice through the shop, because the API does not read the shop's sign-in cookie. */
export const invoice: Screen = {
  async show(shop) {
    const { id, invoice_id } = shop.params
    const body = await shop.api
      .getPage(route`/orders/${id}/invoices/${invoice_id}?token=${tokenOf(shop) ?? ""}`)
      .catch(ignoreStatus(400, 401, 404))
    return body ? { type: "text/html", body, headers: PRINT_HEADERS } : notFoundPage(shop)
  },
}
