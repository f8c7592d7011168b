import Medusa from "@medusajs/medusa-js"
import fc from "fast-check"
import { shopper, superAdmin } from "../../support/client"
import { eventsOf, sql } from "../../support/database"
import {
  eventually,
  idsOf,
  newDiscount,
  newLogin,
  newProduct,
  newRegion,
  newShippingOption,
  newStore,
} from "../../support/fixtures"
import {
  ADDRESS,
  TOTALS,
  buy,
  complete,
  newCart,
  newCustomer,
  newGiftCard,
  newSeller,
  orderOf,
  stockOf,
  totalsOf,
  twoSellers,
} from "../../support/shopping"

let admin
beforeAll(async () => (admin = await superAdmin()))

test("a storefront buys from two stores with Medusa's own client", async () => {
  const { region, a, b } = await twoSellers(admin)
  const medusa = new Medusa({ baseUrl: process.env.TEST_URL, maxRetries: 0 })
  const { id } = (await medusa.carts.create({ region_id: region.id })).cart
  await medusa.carts.lineItems.create(id, { variant_id: a.variant.id, quantity: 2 })
  await medusa.carts.lineItems.create(id, { variant_id: b.variant.id, quantity: 1 })
  await medusa.carts.update(id, { email: newLogin().email, shipping_address: ADDRESS })
  for (const option of (await medusa.shippingOptions.listCartOptions(id)).shipping_options) {
    await medusa.carts.addShippingMethod(id, { option_id: option.id })
  }
  await medusa.carts.createPaymentSessions(id)
  await medusa.carts.setPaymentSession(id, { provider_id: "manual" })
  const { type, data } = await medusa.carts.complete(id)

  expect([type, data.total, data.payments[0].amount]).toEqual(["order", 6820, 6820])
  const { order } = await medusa.orders.retrieve(data.id)
  expect(order.children.map((part) => [part.store.name, ...totalsOf(part)])).toEqual([
    [a.name, 2000, 0, 500, 250, 0, 2750],
    [b.name, 3000, 0, 700, 370, 0, 4070],
  ])
  expect([await stockOf(a), await stockOf(b)]).toEqual([98, 99])
  expect(await eventsOf(order.id)).toEqual(["order.placed"])
  expect(await eventsOf(order.children[0].id)).toEqual(["store_order.placed"])
})

test("store orders come in the cart's order", async () => {
  const region = await newRegion(admin)
  const sellers = await Promise.all([1, 2, 3, 4].map(() => newSeller(admin, region)))
  const { id } = (await shopper().post("/store/carts", { region_id: region.id })).cart
  const path = `/store/carts/${id}`
  for (const { variant } of sellers)
    await shopper().post(`${path}/line-items`, { variant_id: variant.id, quantity: 1 })
  await shopper().post(path, { email: newLogin().email, shipping_address: ADDRESS })
  for (const { option } of sellers)
    await shopper().post(`${path}/shipping-methods`, { option_id: option.id })
  await shopper().post(`${path}/payment-sessions`)
  const { children } = (await shopper().post(`${path}/complete`)).data

  expect(children.map(({ store }) => store.name)).toEqual(sellers.map(({ name }) => name))
})

test("B's code lowers B's order alone, and is counted once", async () => {
  const { region, a, b } = await twoSellers(admin)
  const code = await newDiscount(b.staff, region, { type: "percentage", value: 10 })
  const purchase = await buy(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    { codes: [code] },
  )
  expect([purchase, purchase.partOf(a), purchase.partOf(b)].map((o) => o.total)).toEqual([
    6490, 2750, 3740,
  ])

  await eventually(
    async () =>
      !(
        await sql("SELECT 1 FROM markethall_outbox WHERE payload->'data'->>'id' = $1", [
          purchase.id,
        ])
      ).length,
  )
  await orderOf(admin, purchase)
  expect((await b.staff.get(`/admin/discounts/${code.id}`)).discount.usage_count).toBe(1)
})

test("everyone sees the orders that are theirs", async () => {
  const { region, a, b } = await twoSellers(admin)
  const { client, customer } = await newCustomer()
  const purchase = await buy(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    { client, email: customer.email },
  )
  const part = purchase.partOf(a)

  expect(idsOf((await client.get("/store/customers/me/orders")).orders)).toEqual([purchase.id])
  expect(idsOf((await client.get("/store/auth")).customer.orders)).toEqual([purchase.id])
  expect(idsOf((await admin.get(`/admin/orders?region_id=${region.id}`)).orders)).toEqual([
    purchase.id,
  ])
  expect(idsOf((await admin.get(`/admin/orders?store_id=${a.id}`)).orders)).toEqual([part.id])
  expect((await a.staff.get("/admin/orders?fields=id,total&expand=customer")).orders).toMatchObject(
    [{ id: part.id, total: 2750, customer: { email: customer.email } }],
  )

  expect(
    idsOf((await admin.get(`/admin/orders?q=${part.display_id}&region_id=${region.id}`)).orders),
  ).toContain(part.id)
  expect((await client.get("/store/customers/me?expand=orders")).customer.id).toBe(customer.id)

  const seen = await orderOf(a.staff, part)
  expect(seen).toMatchObject({
    store_id: a.id,
    parent_order_id: purchase.id,
    paid_total: 2750,
    payments: [],
    shipping_address: ADDRESS,
    billing_address: ADDRESS,
    items: [{ quantity: 2, tax_lines: [{ rate: 10 }] }],
    shipping_methods: [{ price: 500, tax_lines: [{ rate: 10 }] }],
  })
  expect(JSON.stringify(seen)).not.toContain(b.id)
  expect(await a.staff.status("GET", `/admin/orders/${purchase.id}`)).toBe(404)
  expect(await a.staff.status("GET", `/admin/orders/${purchase.partOf(b).id}`)).toBe(404)
})

test("the marketplace's goods go to the default store in a mixed cart, and stay plain alone", async () => {
  const { region, a } = await twoSellers(admin)
  const { store } = await admin.get("/admin/store")
  const { variant } = await newProduct(admin, { price: 400 })
  const own = { id: store.id, variant, option: await newShippingOption(admin, region, 100) }

  const mixed = await buy(region, [
    [a, 2],
    [own, 1],
  ])
  expect([mixed.total, mixed.partOf(a).total, mixed.partOf(own).total]).toEqual([3300, 2750, 550])
  expect((await buy(region, [[a, 1]])).children).toMatchObject([{ store_id: a.id, total: 1650 }])
  expect(await buy(region, [[own, 1]])).toMatchObject({ total: 550, store_id: null, children: [] })
})

test("a gift card is shared out, and its balance moves once", async () => {
  const { region, a, b } = await twoSellers(admin)
  const card = await newGiftCard(admin, region, 1000)
  const purchase = await buy(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    { giftCards: [card] },
  )
  expect(totalsOf(purchase)).toEqual([5000, 0, 1200, 520, 1000, 5720])
  expect(totalsOf(await orderOf(a.staff, purchase.partOf(a)))).toEqual([
    2000, 0, 500, 210, 403, 2307,
  ])
  expect(totalsOf(await orderOf(b.staff, purchase.partOf(b)))).toEqual([
    3000, 0, 700, 310, 597, 3413,
  ])
  expect((await admin.get(`/admin/gift-cards/${card.id}`)).gift_card.balance).toBe(0)
})

test("a failure in the middle of the split leaves nothing behind, and a retry succeeds", async () => {
  const { region, a, b } = await twoSellers(admin)
  const code = await newDiscount(a.staff, region, { type: "percentage", value: 10 })
  const card = await newGiftCard(admin, region, 500)
  const cart = await newCart(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    { codes: [code], giftCards: [card] },
  )
  const state = () =>
    sql(
      `SELECT (SELECT count(*)::int FROM "order" WHERE region_id = $1) AS orders,
         (SELECT count(*)::int FROM payment WHERE cart_id = $2) AS payments,
         (SELECT usage_count FROM discount WHERE id = $3) AS uses,
         (SELECT balance FROM gift_card WHERE id = $4) AS balance`,
      [region.id, cart.id, code.id, card.id],
    )

  await sql(
    `ALTER TABLE "order" ADD CONSTRAINT forced_failure CHECK (store_id <> '${b.id}') NOT VALID`,
  )
  const failed = await complete(cart)
  await sql(`ALTER TABLE "order" DROP CONSTRAINT forced_failure`)
  expect(failed.body.message).toContain("forced_failure")
  expect(await state()).toEqual([{ orders: 0, payments: 0, uses: 0, balance: 500 }])
  expect(await stockOf(a)).toBe(100)

  expect((await complete(cart)).status).toBe(200)
  expect(await state()).toEqual([{ orders: 3, payments: 1, uses: 1, balance: 0 }])
  expect(await stockOf(a)).toBe(98)
})

test("store orders add up to their purchase, whatever the prices, taxes, codes and cards", async () => {
  await admin.try("POST", "/admin/store/currencies/jpy")
  const stores = await Promise.all([newStore(admin), newStore(admin), newStore(admin)])
  const amount = (max) => fc.integer({ min: 1, max })
  const rule = fc.option(
    fc.oneof(
      fc.record({ type: fc.constant("percentage"), value: amount(100) }),
      fc.record({
        type: fc.constant("fixed"),
        value: amount(4000),
        allocation: fc.constantFrom("total", "item"),
      }),
      fc.constant({ type: "free_shipping", value: 0 }),
    ),
  )
  const seller = fc.record({
    lines: fc.array(fc.tuple(amount(4999), amount(7)), { minLength: 1, maxLength: 2 }),
    shipping: amount(999),
    rule,
  })
  const sale = fc.record({
    region: fc.record({
      currency_code: fc.constantFrom("usd", "jpy"),
      tax_rate: fc.constantFrom(0, 7.7, 19, 25),
      includes_tax: fc.boolean(),
    }),
    gift_cards_taxable: fc.boolean(),
    sellers: fc.array(seller, { minLength: 2, maxLength: 3 }),
    rule,
    card: fc.option(amount(30_000), { freq: 2 }),
  })

  const addsUp = fc.asyncProperty(sale, async (given) => {
    const { currency_code, includes_tax } = given.region
    const region = await newRegion(admin, given.region)
    await admin.post(`/admin/regions/${region.id}`, {
      gift_cards_taxable: given.gift_cards_taxable,
    })
    const lines = []
    const codes = given.rule ? [await newDiscount(admin, region, given.rule)] : []
    for (const [index, { staff }] of stores.slice(0, given.sellers.length).entries()) {
      const wanted = given.sellers[index]
      const option = await newShippingOption(staff, region, wanted.shipping, { includes_tax })
      if (wanted.rule) codes.push(await newDiscount(staff, region, wanted.rule))
      for (const [price, quantity] of wanted.lines) {
        const { variant } = await newProduct(staff, { price, currency: currency_code })
        lines.push([{ variant, option }, quantity])
      }
    }
    const giftCards = given.card ? [await newGiftCard(admin, region, given.card)] : []
    const purchase = await buy(region, lines, { codes, giftCards })

    const parts = []
    for (const store of stores.slice(0, given.sellers.length)) {
      parts.push(await orderOf(store.staff, purchase.partOf(store)))
    }
    for (const name of [...TOTALS, "paid_total"]) {
      expect([name, parts.reduce((total, part) => total + part[name], 0)]).toEqual([
        name,
        purchase[name],
      ])
      expect(parts.every((part) => Number.isInteger(part[name]) && part[name] >= 0)).toBe(true)
    }
    expect(Math.min(...purchase.items.map((line) => line.total))).toBeGreaterThanOrEqual(0)
  })
  await fc.assert(addsUp, { seed: 4, numRuns: 20, endOnFailure: true })
})
