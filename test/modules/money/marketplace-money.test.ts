import { sql } from "../../support/database"
import { newDiscount, newProduct, newRegion, newStore } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { balanceOf, credit, payoutsOf, startMarketplace } from "../../support/money"
import { ADMIN } from "../../support/process"
import { buy, newGiftCard, newSeller, orderOf, refund, ship } from "../../support/shopping"

let market, admin, region
beforeAll(async () => {
  market = await startMarketplace()
  ;({ admin } = market)
  region = await newRegion(admin, { tax_rate: 0 })
})
afterAll(() => market?.server.stop())

const FREE_SHIPPING = { type: "free_shipping", value: 0 }
const BANK = { bank_account: { holder: "Holder", number: "12345" } }
const overview = async (client = admin) => (await client.get("/admin/overview")).overview
const about = ({ id }, { items }) => items.filter(({ store_id }) => store_id === id)
const payOut = async ({ id }) =>
  (await admin.post("/admin/payouts/run", { store_id: id })).payouts[0]
const isInBankFile = async ({ id }) => (await admin.get("/admin/payouts/export")).includes(id)

async function shippedSale(store, { rule, more = [], ...options } = {}) {
  const codes = rule && [await newDiscount(admin, region, ...[rule].flat())]
  const order = (await market.sell(region, [[store, 1], ...more], { codes, ...options })).partOf(
    store,
  )
  await ship(store.staff, order)
  return order
}

describe("what the marketplace funds", () => {
  test("waits for a super-admin, if it is far over what the shopper paid", async () => {
    const store = await newSeller(admin, region, { price: 0, shipping: 5_000_000 })
    const codes = [await newDiscount(admin, region, FREE_SHIPPING)]
    const purchase = await buy(region, [[store, 1]], { codes, client: market.client })
    const order = purchase.partOf(store)
    const release = `/admin/orders/${order.id}/release-earnings`
    expect((await ship(store.staff, order)).payment_status).toBe("awaiting")
    expect(await admin.refusal("POST", release)).toMatch(/^400 .*not been captured/)

    await admin.post(`/admin/orders/${purchase.id}/capture`)
    expect(await balanceOf(store)).toEqual([5_000_000, 0, 0, 0])
    const listed = [{ id: order.id, amount: 5_000_000, excess: 5_000_000 }]
    expect(about(store, (await overview()).held_earnings)).toMatchObject(listed)
    expect((await overview(store.staff)).held_earnings.items).toMatchObject(listed)
    expect(await store.staff.status("POST", release)).toBe(403)
    expect(await admin.status("POST", `/admin/orders/${purchase.id}/release-earnings`)).toBe(400)

    await Promise.all([admin.post(release), admin.post(release)])
    expect(await balanceOf(store)).toEqual([0, 5_000_000, 0, 0])
    expect(about(store, (await overview()).held_earnings)).toEqual([])
  })

  test("and so does a store's, once it passes ten times the limit in 30 days", async () => {
    const store = await newSeller(admin, region, { price: 1, shipping: 5000 })
    for (let count = 0; count < 11; count++) await shippedSale(store, { rule: FREE_SHIPPING })
    await shippedSale(store)
    expect(await balanceOf(store)).toEqual([5001, 55_011, 0, 0])

    await sql(
      `ALTER TABLE ledger_entry DISABLE TRIGGER append_only;
       UPDATE ledger_entry SET created_at = now() - interval '31 days';
       ALTER TABLE ledger_entry ENABLE TRIGGER append_only`,
      undefined,
      market.env.DATABASE_URL,
    )
    await shippedSale(store, { rule: FREE_SHIPPING })
    expect(await balanceOf(store)).toEqual([5001, 60_012, 0, 0])
  })

  test("also when commission hid it, until the goods that were paid for came back", async () => {
    const store = await newSeller(admin, region, { price: 50_000, shipping: 0 })
    await admin.post("/admin/commission-rules", { rate: 10, store_id: store.id })
    const cover = await newProduct(store.staff, { price: 1_000_000, discountable: false })
    const rule = { type: "percentage", value: 100 }
    const { id, items } = await shippedSale(store, { rule, more: [[cover, 1]] })
    expect(await balanceOf(store)).toEqual([0, 945_000, 0, 0])
    const item_id = items.find(({ variant_id }) => variant_id === cover.variant.id).id
    await store.staff.post(`/admin/orders/${id}/return`, {
      items: [{ item_id, quantity: 1 }],
      receive_now: true,
    })
    expect(await balanceOf(store)).toEqual([45_000, 0, 0, 0])
  })

  test("a gift card counts as payment", async () => {
    const store = await newSeller(admin, region, { price: 90_000 })
    const giftCards = [await newGiftCard(admin, region, 100_000)]
    const purchase = await buy(region, [[store, 1]], { giftCards, client: market.client })
    await ship(store.staff, purchase.partOf(store))
    expect(await balanceOf(store)).toEqual([0, 90_500, 0, 0])
  })

  test("but not one that was bought and then refunded", async () => {
    const card = await newProduct(admin, { is_giftcard: true, price: 9000 })
    const purchase = await market.sell(region, [[card, 1]])
    const [{ code }] = await sql(
      "SELECT code FROM gift_card WHERE order_id = $1",
      [purchase.id],
      market.env.DATABASE_URL,
    )
    await refund(admin, purchase, 9000)
    const lines = [[await newSeller(admin, region), 1]]
    await expect(
      buy(region, lines, { giftCards: [{ code }], client: market.client }),
    ).rejects.toThrow(/400 .*paid for/)
  })

  test("funded goods that were never sent stay pending, whatever is refunded", async () => {
    const store = await newSeller(admin, region, { price: 1, shipping: 100 })
    const unsent = await newProduct(store.staff, { price: 4000 })
    const codes = [await newDiscount(admin, region, { type: "percentage", value: 100 })]
    const purchase = await market.sell(
      region,
      [
        [store, 1],
        [unsent, 1],
      ],
      { codes },
    )
    const order = purchase.partOf(store)
    await ship(store.staff, {
      ...order,
      items: order.items.filter(({ unit_price }) => unit_price === 1),
    })
    await refund(store.staff, order, 1)
    await store.staff.post(`/admin/orders/${order.id}/complete`)
    expect((await balanceOf(store))[1]).toBe(0)
  })
})

describe("a store's status", () => {
  test("a suspended store refunds only what it has not been paid for", async () => {
    const store = await newSeller(admin, region)
    const paid = await shippedSale(store)
    await payOut(store)
    const unpaid = await shippedSale(store)
    await admin.post(`/admin/stores/${store.id}/suspend`)

    const units = [{ item_id: paid.items[0].id, quantity: 1 }]
    for (const [action, body] of [
      ["refund", { amount: 100, reason: "other" }],
      ["return", { items: units, receive_now: true }],
      ["claims", { type: "refund", claim_items: [{ ...units[0], reason: "other" }] }],
    ]) {
      expect(await store.staff.refusal("POST", `/admin/orders/${paid.id}/${action}`, body)).toMatch(
        /^403 .*has been paid/,
      )
    }
    expect((await refund(store.staff, unpaid, 100)).status).toBe(200)
    expect((await refund(admin, paid, 100)).body.order.refunded_total).toBe(100)
  })

  test.each(["reinstate", "close"])(
    "a held payout stays held through %s, until it is settled",
    async (action) => {
      const store = await newStore(admin)
      await store.staff.post("/admin/payout-account", BANK)
      await credit(admin, store, 900)
      const payout = await payOut(store)
      for (const step of ["suspend", action]) {
        await admin.post(`/admin/stores/${store.id}/${step}`)
        await admin.post("/admin/payouts/run")
        expect(await isInBankFile(payout)).toBe(false)
      }
      await payOut(store)
      expect(await isInBankFile(payout)).toBe(true)
    },
  )

  test("a store is not closed while it has unshipped orders", async () => {
    const store = await newSeller(admin, region)
    const order = (await market.sell(region, [[store, 1]])).partOf(store)
    await store.staff.post(`/admin/orders/${order.id}/complete`)
    const { purchase_display_id } = await orderOf(admin, order)
    const close = () => admin.refusal("POST", `/admin/stores/${store.id}/close`)
    expect(await close()).toMatch(
      `400 ${store.name} has 1 unshipped order (#${purchase_display_id})`,
    )
    await admin.post(`/admin/orders/${order.id}/cancel`)
    expect(await close()).toBe("200")
  })

  test("nor after it took the unsent goods back for nothing", async () => {
    const store = await newSeller(admin, region)
    const { id, items } = (await market.sell(region, [[store, 1]])).partOf(store)
    await store.staff.post(`/admin/orders/${id}/return`, {
      items: [{ item_id: items[0].id, quantity: 1 }],
      refund: 0,
      receive_now: true,
    })
    expect(await admin.refusal("POST", `/admin/stores/${store.id}/close`)).toMatch(
      /^400 .*unshipped/,
    )
  })
})

test("a payout without a bank account says so, tells both sides, and waits for one", async () => {
  const store = await newStore(admin)
  await credit(admin, store, 900)
  const payout = await payOut(store)
  expect(payout).toMatchObject({
    status: "pending",
    problem: "The store has given no bank account",
  })
  expect(await isInBankFile(payout)).toBe(false)
  await writtenMail(
    market.server.dataDir,
    store.login.email,
    "Your payout of 9.00 USD needs a bank",
  )
  await writtenMail(market.server.dataDir, ADMIN.email, `A payout to ${store.name} has no bank`)

  await store.staff.post("/admin/payout-account", BANK)
  expect(await payoutsOf(store)).toMatchObject([{ problem: null }])
  expect(await admin.get("/admin/payouts/export")).toContain(
    `${payout.id},${store.name},Holder,12345`,
  )
})

test("the overview lists a balance below zero, and the payout that it no longer covers", async () => {
  const store = await newSeller(admin, region)
  const order = await shippedSale(store)
  const { id } = await payOut(store)
  await refund(store.staff, order, 400)
  const { negative_balances, uncovered_payouts } = await overview()
  expect(about(store, negative_balances)).toMatchObject([
    { available: -400, store_name: store.name },
  ])
  expect(about(store, uncovered_payouts)).toMatchObject([{ id, amount: 1500, shortfall: 400 }])

  await admin.post(`/admin/payouts/${id}/mark-failed`, { reason: "No longer covered" })
  expect(about(store, (await overview()).negative_balances)).toEqual([])
})
