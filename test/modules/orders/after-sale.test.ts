import { shopper, superAdmin } from "../../support/client"
import { eventsOf } from "../../support/database"
import { newProduct, newShippingOption } from "../../support/fixtures"
import {
  buy,
  complete,
  fulfil,
  newGiftCard,
  orderOf,
  refund,
  ship,
  statusesOf,
  stockOf,
  twoSellers,
} from "../../support/shopping"

let admin, region, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, a, b } = await twoSellers(admin))
})

/** 6820 in all: 2750 from A and 4070 from B. */
async function sale({ captured = true, ...options } = {}) {
  const purchase = await buy(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    options,
  )
  if (captured) await admin.post(`/admin/orders/${purchase.id}/capture`)
  return { purchase, ofA: purchase.partOf(a), ofB: purchase.partOf(b) }
}
const statuses = async (order) => statusesOf(await orderOf(admin, order))
const paymentOf = async (purchase) => (await orderOf(admin, purchase)).payments[0]
const act = (client, order, action, body = {}) =>
  client.post(`/admin/orders/${order.id}/${action}`, body)
const oneOf = (order) => [{ item_id: order.items[0].id, quantity: 1 }]

test("the purchase follows as its stores fulfil, ship and complete", async () => {
  const { purchase, ofA, ofB } = await sale({ captured: false })
  await expect(fulfil(a.staff, ofA, 0)).rejects.toThrow(/400 .*at least one unit/)
  const { id } = await fulfil(a.staff, ofA)
  expect(await statuses(purchase)).toEqual(["pending", "awaiting", "partially_fulfilled"])
  await act(a.staff, ofA, `fulfillments/${id}/cancel`)
  expect(await statuses(purchase)).toEqual(["pending", "awaiting", "not_fulfilled"])

  const { fulfillments } = await ship(a.staff, ofA)
  expect(await statuses(purchase)).toEqual(["pending", "awaiting", "partially_shipped"])
  const again = { fulfillment_id: fulfillments.find((each) => each.shipped_at).id }
  await expect(act(a.staff, ofA, "shipment", again)).rejects.toThrow(/400 .*shipped already/)

  await ship(b.staff, ofB)
  await act(a.staff, ofA, "complete")
  await act(b.staff, ofB, "complete")
  const { order } = await shopper().get(`/store/orders/${purchase.id}`)
  expect(statusesOf(order)).toEqual(["completed", "awaiting", "shipped"])
  expect(order.items.map((line) => line.shipped_quantity).sort()).toEqual([1, 2])
  const links = order.children.flatMap((part) => part.fulfillments.flatMap((f) => f.tracking_links))
  expect(links.map((link) => link.tracking_number)).toEqual(["TRACK-1", "TRACK-1"])
})

test("a manual payment is captured by a super-admin alone, once, for every store", async () => {
  const { purchase, ofA, ofB } = await sale({ captured: false })
  expect(await a.staff.status("POST", `/admin/orders/${ofA.id}/capture`)).toBe(403)
  expect((await refund(a.staff, ofA, 100)).body.message).toMatch(/not been captured/)

  await Promise.all([
    act(admin, purchase, "capture"),
    act(admin, ofA, "capture"),
    admin.post(`/admin/payments/${purchase.payments[0].id}/capture`),
  ])
  expect((await orderOf(b.staff, ofB)).payment_status).toBe("captured")
  expect(await eventsOf(purchase.id)).toEqual(["order.placed", "order.payment_captured"])

  await refund(a.staff, ofA, 100)
  expect((await act(admin, purchase, "capture")).order.payment_status).toBe("partially_refunded")
})

test("a store's refunds stop at its own remainder, also when they come at once", async () => {
  const { purchase, ofA, ofB } = await sale()
  expect((await refund(a.staff, ofA, 2751)).status).toBe(400)
  const answers = await Promise.all([1, 2, 3, 4, 5].map(() => refund(a.staff, ofA, 1000)))
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 400, 400, 400])
  expect((await refund(a.staff, ofA, 750)).body.order).toMatchObject({
    payment_status: "refunded",
    refunded_total: 2750,
    refundable_amount: 0,
  })
  expect(await orderOf(b.staff, ofB)).toMatchObject({
    payment_status: "captured",
    refundable_amount: 4070,
  })
  expect(await orderOf(admin, purchase)).toMatchObject({
    payment_status: "partially_refunded",
    refunded_total: 2750,
    payments: [{ amount_refunded: 2750 }],
  })
})

test("refunding the purchase, or its payment, reaches the store orders in proportion", async () => {
  const { purchase, ofA, ofB } = await sale()
  const refunded = async () => [
    (await orderOf(admin, ofA)).refunded_total,
    (await orderOf(admin, ofB)).refunded_total,
  ]
  await refund(admin, purchase, 1000)
  expect(await refunded()).toEqual([403, 597])
  await admin.post(`/admin/payments/${purchase.payments[0].id}/refund`, {
    amount: 5820,
    reason: "other",
  })
  expect(await refunded()).toEqual([2750, 4070])
  expect((await orderOf(admin, purchase)).payment_status).toBe("refunded")
})

describe("cancelling", () => {
  test("after capture, the store's part is refunded and restocked, once", async () => {
    const { purchase, ofA, ofB } = await sale()
    const before = [await stockOf(a), await stockOf(b)]
    await act(a.staff, ofA, "cancel")
    await expect(act(a.staff, ofA, "cancel")).rejects.toThrow(/400 .*canceled already/)

    expect([await stockOf(a), await stockOf(b)]).toEqual([before[0] + 2, before[1]])
    expect(await statuses(ofA)).toEqual(["canceled", "refunded", "canceled"])
    expect(await statuses(ofB)).toEqual(["pending", "captured", "not_fulfilled"])
    expect(await paymentOf(purchase)).toMatchObject({ amount: 6820, amount_refunded: 2750 })
    await ship(b.staff, ofB)
    expect(await statuses(purchase)).toEqual(["pending", "partially_refunded", "shipped"])
  })

  test("before capture, a manual payment is lowered by the store's part", async () => {
    const { purchase, ofA } = await sale({ captured: false })
    await act(a.staff, ofA, "cancel")
    await act(admin, purchase, "capture")
    expect(await paymentOf(purchase)).toMatchObject({ amount: 4070, amount_refunded: 0 })
    expect(await statuses(ofA)).toEqual(["canceled", "canceled", "canceled"])
    expect(await statuses(purchase)).toEqual(["pending", "captured", "not_fulfilled"])
  })

  test("the store's part of a gift card goes back on the card", async () => {
    const card = await newGiftCard(admin, region, 1000)
    const { purchase, ofA } = await sale({ giftCards: [card] })
    const balance = async () => (await admin.get(`/admin/gift-cards/${card.id}`)).gift_card
    await act(a.staff, ofA, "cancel")
    expect(await balance()).toMatchObject({ balance: 403, is_disabled: false })
    await act(admin, purchase, "cancel")
    expect((await balance()).balance).toBe(1000)
    expect((await paymentOf(purchase)).amount_refunded).toBe(5720)
  })

  test("the purchase takes all its store orders with it, or none", async () => {
    const { purchase, ofA, ofB } = await sale({ captured: false })
    const { id } = await fulfil(b.staff, ofB)
    await expect(act(admin, purchase, "cancel")).rejects.toThrow(
      /400 .*fulfillments must be canceled/,
    )
    expect((await orderOf(admin, ofA)).status).toBe("pending")

    await act(b.staff, ofB, `fulfillments/${id}/cancel`)
    const before = await stockOf(a)
    await act(admin, purchase, "cancel")
    for (const order of [purchase, ofA, ofB]) {
      expect(await statuses(order)).toEqual(["canceled", "canceled", "canceled"])
    }
    expect((await paymentOf(purchase)).canceled_at).not.toBeNull()
    expect(await stockOf(a)).toBe(before + 2)
  })
})

test("a shopper's return on the purchase reaches each store, which receives and refunds it", async () => {
  const { purchase, ofA, ofB } = await sale()
  await Promise.all([ship(a.staff, ofA), ship(b.staff, ofB)])
  const label = await newShippingOption(b.staff, region, 200, { is_return: true })
  await shopper().post("/store/returns", {
    order_id: purchase.id,
    items: purchase.items.map(({ id }) => ({ item_id: id, quantity: 1 })),
    return_shipping: { option_id: label.id },
  })
  const [[toA], [toB]] = [
    (await orderOf(a.staff, ofA)).returns,
    (await orderOf(b.staff, ofB)).returns,
  ]
  expect([toA.refund_amount, toB.refund_amount]).toEqual([1100, 3080])

  const before = await stockOf(a)
  await a.staff.post(`/admin/returns/${toA.id}/receive`, { items: oneOf(ofA) })
  expect(await stockOf(a)).toBe(before + 1)
  expect((await orderOf(a.staff, ofA)).refunded_total).toBe(1100)
  expect(await statuses(purchase)).toEqual(["pending", "partially_refunded", "partially_returned"])
  expect((await paymentOf(purchase)).amount_refunded).toBe(1100)
})

test("a store settles claims with a refund or a replacement", async () => {
  const { purchase, ofA } = await sale()
  await ship(a.staff, ofA)
  const claim_items = [
    {
      ...oneOf(ofA)[0],
      reason: "production_failure",
      tags: ["cracked"],
      images: ["http://localhost/crack.png"],
    },
  ]
  await expect(
    act(a.staff, ofA, "claims", { type: "refund", claim_items, refund_amount: 2751 }),
  ).rejects.toThrow(/400 .*refund_amount/)
  const refunded = await act(a.staff, ofA, "claims", { type: "refund", claim_items })
  expect(refunded.order).toMatchObject({
    refunded_total: 1100,
    claims: [{ payment_status: "refunded" }],
  })
  expect((await paymentOf(purchase)).amount_refunded).toBe(1100)

  const before = await stockOf(a)
  const { order } = await act(a.staff, ofA, "claims", {
    type: "replace",
    claim_items,
    additional_items: [{ variant_id: a.variant.id, quantity: 1 }],
    shipping_methods: [{ option_id: a.option.id, price: 0 }],
  })
  const path = `claims/${order.claims.find(({ type }) => type === "replace").id}`
  const replacement = (answer) => answer.order.claims.find(({ type }) => type === "replace")
  const [{ id }] = replacement(await act(a.staff, ofA, `${path}/fulfillments`)).fulfillments
  expect(
    replacement(await act(a.staff, ofA, `${path}/shipments`, { fulfillment_id: id }))
      .fulfillment_status,
  ).toBe("shipped")
  expect(await stockOf(a)).toBe(before - 1)
})

test("what would bypass the store orders is refused, with the reason", async () => {
  const { purchase, ofA } = await sale()
  await ship(a.staff, ofA)
  const items = oneOf(purchase)
  for (const [action, body] of [
    ["fulfillment", { items }],
    ["return", { items }],
    ["claims", { type: "refund", claim_items: [{ ...items[0], reason: "other" }] }],
  ]) {
    await expect(act(admin, purchase, action, body)).rejects.toThrow(
      /400 .*its store orders instead/,
    )
  }
  const unsupported = /^400 .* not supported on orders that are split/
  for (const order of [purchase, ofA]) {
    const return_items = oneOf(order)
    const swap = { return_items, additional_items: [{ variant_id: a.variant.id, quantity: 1 }] }
    expect(await admin.refusal("POST", `/admin/orders/${order.id}/swaps`, swap)).toMatch(
      unsupported,
    )
    expect(
      await shopper().refusal("POST", "/store/swaps", { ...swap, order_id: order.id }),
    ).toMatch(unsupported)
    expect(await admin.refusal("POST", "/admin/order-edits", { order_id: order.id })).toMatch(
      unsupported,
    )
  }
})

test("a new address on the purchase reaches the stores that have to ship to it", async () => {
  await admin.post(`/admin/regions/${region.id}/countries`, { country_code: "nz" })
  const { purchase, ofA } = await sale()
  const shipping_address = { address_1: "2 New Street", country_code: "nz" }
  await admin.post(`/admin/orders/${purchase.id}`, { email: "moved@example.com", shipping_address })
  expect(await orderOf(a.staff, ofA)).toMatchObject({
    email: "moved@example.com",
    shipping_address,
  })
})

test("a return that is received at once is refunded like any other", async () => {
  const { ofA } = await sale()
  await ship(a.staff, ofA)
  const { order } = await act(a.staff, ofA, "return", { items: oneOf(ofA), receive_now: true })
  expect(order).toMatchObject({ refunded_total: 1100, fulfillment_status: "partially_returned" })
})

test("an unsplit order is still swapped, and the new goods leave the stock once", async () => {
  const option = await newShippingOption(admin, region, 0)
  const [old, next] = [await newProduct(admin), await newProduct(admin)].map(({ variant }) => ({
    staff: admin,
    variant,
    option,
  }))
  const order = await buy(region, [[old, 2]])
  await act(admin, order, "capture")
  await ship(admin, order)
  const additional_items = [{ variant_id: next.variant.id, quantity: 2 }]
  const { swap } = await shopper().post("/store/swaps", {
    order_id: order.id,
    return_items: oneOf(order),
    additional_items,
  })
  await shopper().post(`/store/carts/${swap.cart_id}/payment-sessions`)
  expect((await complete({ id: swap.cart_id })).body.type).toBe("swap")
  expect([await stockOf(old), await stockOf(next)]).toEqual([98, 98])
})
