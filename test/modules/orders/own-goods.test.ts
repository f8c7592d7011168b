import { newDiscount, newProduct, newRegion, newShippingOption } from "../../support/fixtures"
import { linkIn, writtenMail } from "../../support/mail"
import { startMarketplace } from "../../support/money"
import { Visitor } from "../../support/shop"
import {
  buy,
  newCustomer,
  newGiftCard,
  newSeller,
  orderOf,
  refund,
  ship,
} from "../../support/shopping"

let market, admin, client, region, own, defaultStore
beforeAll(async () => {
  ;({ admin, client } = market = await startMarketplace())
  region = await newRegion(admin)
  own = { ...(await newProduct(admin)), option: await newShippingOption(admin, region, 500) }
  defaultStore = (await admin.get("/admin/store")).store
})
afterAll(() => market?.server.stop())

const act = async ({ id }, action, body) =>
  (await admin.post(`/admin/orders/${id}/${action}`, body)).order
const units = ({ items }, quantity) => [{ item_id: items[0].id, quantity }]
const balanceOf = async ({ id }) => (await admin.get(`/admin/gift-cards/${id}`)).gift_card.balance
const documentsOf = async ({ id }) =>
  (await admin.get(`/admin/orders/${id}/invoices`)).invoices.map(({ total }) => total)
const taxesOf = async ({ id }) =>
  (await admin.get(`/admin/reports/tax?store_id=${id}`)).rows.map(
    ({ sales, tax, refunds, tax_refunded }) => [sales, tax, refunds, tax_refunded],
  )

/** 3 × 1000, shipping of 500 and 10% tax: 3850. */
async function shipped(options) {
  const order = await market.sell(region, [[own, 3]], options)
  await ship(admin, order)
  return order
}

async function cancelAsShopper(options, before = () => {}) {
  const buyer = await newCustomer(admin.url)
  const order = await buy(region, [[own, 3]], { client: buyer.client, ...options })
  await before(order)
  await buyer.client.post(`/store/orders/${order.id}/cancel`)
  return orderOf(admin, order)
}

test("it is reported like any other, keeps its shape, and is in no balance", async () => {
  const codes = [await newDiscount(admin, region, { type: "percentage", value: 10 })]
  const order = await market.sell(region, [[own, 3]], { codes })
  await refund(admin, order, 352)
  expect(await orderOf(admin, order)).toMatchObject({
    store_id: null,
    parent_order_id: null,
    children: [],
    total: 3520,
    refunds: [{ amount: 352 }],
  })
  expect(await taxesOf(defaultStore)).toEqual([[3520, 320, 352, 32]])
  expect(await documentsOf(order)).toEqual([3520, -352])
  expect((await admin.get("/admin/overview")).overview.currencies).toMatchObject([
    { gross_sales: 3820, refunds: 352, code_reversals: 30, code_cost: 270 },
  ])
  expect((await admin.get(`/admin/balance?store_id=${defaultStore.id}`)).balances).toEqual([])
  expect((await market.reconcile()).output).toBe(
    "usd: captured 3520 - refunded 352 = stores 0 + marketplace 3168\nThe books balance.\n",
  )
})

test("canceling restores the gift card that paid for it, and the order keeps its amounts", async () => {
  const card = await newGiftCard(admin, region, 5000)
  const order = await cancelAsShopper({ giftCards: [card] })
  expect(await balanceOf(card)).toBe(5000)
  expect(order).toMatchObject({ status: "canceled", gift_card_total: 3500, tax_total: 0, total: 0 })
  expect(order.gift_card_refunded_total).toBe(3500)
  const mail = await writtenMail(market.server.dataDir, order.email, "A gift card refund")
  expect(mail).toMatch(/35.00 USD has gone back/)
  const { pathname, search } = new URL(linkIn(mail))
  expect((await new Visitor(admin.url).open(pathname + search)).text).toContain(
    "Back on gift cards $35.00",
  )
})

test("canceling after a manual capture records the refund", async () => {
  const card = await newGiftCard(admin, region, 1000)
  const order = await cancelAsShopper({ giftCards: [card] }, (order) => act(order, "capture"))
  expect(order).toMatchObject({
    refunded_total: 2750,
    refunds: [{ amount: 2750 }],
    payments: [{ amount_refunded: 2750 }],
  })
  expect([await balanceOf(card), await documentsOf(order)]).toEqual([1000, [3750, -3750]])
})

test("a return that is received at once is refunded, and its units cannot be claimed again", async () => {
  const order = await shipped()
  expect(
    (await act(order, "return", { items: units(order, 3), receive_now: true })).refunded_total,
  ).toBe(3300)
  const claim_items = [{ ...units(order, 1)[0], reason: "other" }]
  expect(
    await admin.refusal("POST", `/admin/orders/${order.id}/claims`, {
      type: "refund",
      claim_items,
    }),
  ).toMatch(/^400 Cannot claim/)
})

test("a refund through its payment reaches its documents", async () => {
  const order = await shipped()
  const { id } = order.payments[0]
  expect(
    (await admin.post(`/admin/payments/${id}/refund`, { amount: 110, reason: "other" })).refund,
  ).toMatchObject({ amount: 110, payment_id: id })
  expect([(await orderOf(admin, order)).refunded_total, await documentsOf(order)]).toEqual([
    110,
    [3850, -110],
  ])
})

describe("an edit", () => {
  async function edit(order, quantity) {
    const { id } = (await admin.post("/admin/order-edits", { order_id: order.id })).order_edit
    const { items } = (await admin.get(`/admin/order-edits/${id}`)).order_edit
    return (await admin.post(`/admin/order-edits/${id}/items/${items[0].id}`, { quantity }))
      .order_edit
  }

  test("that lowers it is credited once, and leaves the gift card where it is", async () => {
    const card = await newGiftCard(admin, region, 2500)
    const order = await market.sell(region, [[own, 3]], { giftCards: [card] })
    expect(await documentsOf(order)).toEqual([3600])
    const { id, difference_due } = await edit(order, 2)
    await admin.post(`/admin/order-edits/${id}/confirm`)
    expect([difference_due, (await refund(admin, order, 1100)).status]).toEqual([-1100, 200])
    expect(await orderOf(admin, order)).toMatchObject({
      total: 0,
      gift_card_total: 2500,
      refunded_total: 1100,
    })
    expect([await balanceOf(card), (await documentsOf(order)).reduce((a, b) => a + b)]).toEqual([
      0, 2500,
    ])
  })

  test("that lowers it below what a gift card paid puts the rest back on the card", async () => {
    const card = await newGiftCard(admin, region, 5000)
    const order = await buy(region, [[own, 3]], { client, giftCards: [card] })
    await admin.post(`/admin/order-edits/${(await edit(order, 1)).id}/confirm`)
    expect(await orderOf(admin, order)).toMatchObject({ total: 0, gift_card_total: 1500 })
    expect(await balanceOf(card)).toBe(3500)
    expect(await writtenMail(market.server.dataDir, order.email, "A gift card refund")).toMatch(
      /20.00 USD has gone back/,
    )
    await act(order, "cancel")
    expect(await balanceOf(card)).toBe(5000)
  })

  test("whose addition is never paid refunds what was paid, and credits what was invoiced", async () => {
    const order = await market.sell(region, [[own, 3]])
    const { id } = await edit(order, 3)
    const { variant } = await newProduct(admin, { price: 4000 })
    await admin.post(`/admin/order-edits/${id}/items`, { variant_id: variant.id, quantity: 1 })
    await admin.post(`/admin/order-edits/${id}/confirm`)
    const edited = await orderOf(admin, order)
    await ship(admin, edited)
    const takeBack = async (variantId, quantity) => {
      const item_id = edited.items.find(({ variant_id }) => variant_id === variantId).id
      return (await act(order, "return", { items: [{ item_id, quantity }], receive_now: true }))
        .refunded_total
    }
    expect(await takeBack(variant.id, 1)).toBe(0)
    expect(await takeBack(own.variant.id, 3)).toBe(3300)
    expect((await documentsOf(order)).reduce((a, b) => a + b)).toBe(550)
  })

  test("cannot add a gift card, nor change how many were bought", async () => {
    const cards = await newProduct(admin, { price: 5000, is_giftcard: true })
    const { id } = await edit(await market.sell(region, [[own, 3]]), 3)
    const line = { variant_id: cards.variant.id, quantity: 1 }
    expect(await admin.refusal("POST", `/admin/order-edits/${id}/items`, line)).toMatch(
      /^400 An order edit cannot add or remove gift cards/,
    )
    await expect(edit(await buy(region, [[cards, 2]], { client }), 1)).rejects.toThrow(
      /400 .*gift cards/,
    )
  })

  test("that raises it is paid, captured, returned and refunded in full", async () => {
    const order = await market.sell(region, [[own, 3]])
    const { id } = await edit(order, 4)
    const { payment_collection_id } = (await admin.post(`/admin/order-edits/${id}/request`))
      .order_edit
    const sessions = `/store/payment-collections/${payment_collection_id}/sessions`
    const [session] = (await client.post(sessions, { provider_id: "manual" })).payment_collection
      .payment_sessions
    await client.post(`${sessions}/${session.id}/authorize`)
    await client.post(`/store/order-edits/${id}/complete`)
    const edited = await act(order, "capture")
    expect([edited.total, edited.paid_total]).toEqual([4950, 4950])
    await ship(admin, edited)
    expect(
      (await act(order, "return", { items: units(edited, 4), receive_now: true })).refunded_total,
    ).toBe(4400)
    expect((await refund(admin, order, 550)).body.order.payment_status).toBe("refunded")
    expect((await documentsOf(order)).reduce((a, b) => a + b)).toBe(0)
  })
})

describe("a swap", () => {
  async function swapFor(order, price, fields) {
    const { variant } = await newProduct(admin, { price, ...fields })
    const { swaps } = await act(order, "swaps", {
      return_items: units(order, 1),
      additional_items: [{ variant_id: variant.id, quantity: 1 }],
    })
    return swaps.find((swap) => swap.additional_items[0].variant_id === variant.id)
  }

  async function finish(order, { id, cart_id }) {
    await client.post(`/store/carts/${cart_id}/payment-sessions`)
    await client.post(`/store/carts/${cart_id}/complete`)
    return act(order, `swaps/${id}/process-payment`)
  }

  test("charges for a line that is added to its cart", async () => {
    const { cart_id } = await swapFor(await shipped(), 1000)
    const { variant } = await newProduct(admin, { price: 4000 })
    const { cart } = await client.post(`/store/carts/${cart_id}/line-items`, {
      variant_id: variant.id,
      quantity: 1,
    })
    expect([
      cart.items.find(({ variant_id }) => variant_id === variant.id).unit_price,
      cart.total,
    ]).toEqual([4000, 4400])
  })

  test("for dearer goods is invoiced, and those are refunded at what they cost", async () => {
    const order = await shipped()
    expect(await documentsOf(order)).toEqual([3850])
    const swap = await swapFor(order, 3000)
    await finish(order, swap)
    expect(await documentsOf(order)).toEqual([3850, 3300, -1100])
    const items = [{ item_id: swap.additional_items[0].id, quantity: 1 }]
    expect((await act(order, "return", { items, receive_now: true })).refunded_total).toBe(3300)
  })

  test("for cheaper goods refunds the difference once, also after a return", async () => {
    const order = await shipped()
    await act(order, "return", { items: units(order, 1), receive_now: true })
    const swap = await swapFor(order, 400)
    await finish(order, swap)
    expect((await act(order, `swaps/${swap.id}/process-payment`)).refunded_total).toBe(1100 + 660)
    expect((await documentsOf(order)).reduce((a, b) => a + b)).toBe(3850 - 1760)
  })

  test("cannot take in a gift card", async () => {
    await expect(swapFor(await shipped(), 1000, { is_giftcard: true })).rejects.toThrow(
      /400 .*gift cards/,
    )
  })

  test("is refused for units that a claim has refunded", async () => {
    const order = await shipped()
    await act(order, "claims", {
      type: "refund",
      claim_items: [{ ...units(order, 3)[0], reason: "other" }],
    })
    await expect(swapFor(order, 1000)).rejects.toThrow("400")
  })
})

describe("with a taxable gift card", () => {
  test("a credit note is for what was refunded, and the tax report has the documents' tax", async () => {
    const seller = await newSeller(admin, region, { price: 10_000, shipping: 0 })
    const purchase = await market.sell(region, [[seller, 3]], {
      giftCards: [await newGiftCard(admin, region, 20_000)],
    })
    const order = purchase.partOf(seller)
    await refund(seller.staff, order, 10_000)
    expect(await documentsOf(order)).toEqual([31_000, -10_000])
    expect([order.tax_total, await taxesOf(seller)]).toEqual([1000, [[31_000, 1000, 10_000, 909]]])

    await refund(seller.staff, order, 1000)
    expect(await documentsOf(order)).toEqual([31_000, -10_000, -21_000])
    expect(await taxesOf(seller)).toEqual([[31_000, 1000, 31_000, 1000]])
    expect((await seller.staff.get("/admin/overview")).overview.currencies).toMatchObject([
      { gross_sales: 31_000, refunds: 11_000, gift_card_refunds: 20_000, earnings: 0 },
    ])
  })
})

test("a signed-in member who adds to a guest's cart gets the group's price", async () => {
  const member = await newCustomer(admin.url)
  const { customer_group } = await admin.post("/admin/customer-groups", { name: "Members" })
  await admin.post(`/admin/customer-groups/${customer_group.id}/customers/batch`, {
    customer_ids: [{ id: member.customer.id }],
  })
  await admin.post("/admin/price-lists", {
    ...{ name: "Members", description: "For members", type: "override", status: "active" },
    customer_groups: [{ id: customer_group.id }],
    prices: [{ variant_id: own.variant.id, currency_code: "usd", amount: 700 }],
  })
  const { id } = (await client.post("/store/carts", { region_id: region.id })).cart
  const { cart } = await member.client.post(`/store/carts/${id}/line-items`, {
    variant_id: own.variant.id,
    quantity: 1,
  })
  expect(cart.items[0].unit_price).toBe(700)
})

test("and after all of that the books balance", async () => {
  expect((await market.reconcile()).output).toMatch(/The books balance/)
})
