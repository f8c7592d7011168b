import { superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { newDiscount, newLogin, newProduct, newRegion, unique } from "../../support/fixtures"
import { newShippingOption } from "../../support/fixtures"
import { buy, complete, linesOfX, newCart, newCustomer, newGiftCard } from "../../support/shopping"
import { newSeller, setPrices, stockOf, twoSellers } from "../../support/shopping"
import { FREE_SHIPPING, change, expectRequoted, percent } from "../../support/quoting"

let admin, region, a, b, x
beforeAll(async () => (admin = await superAdmin()))
beforeEach(async () => {
  ;({ region, a, b } = await twoSellers(admin))
  x = linesOfX({ a, b })
})

const earningsOf = async ({ id }) => (await admin.get(`/admin/orders/${id}/earnings`)).earnings

describe("codes and gift cards", () => {
  test.each([
    ["is lowered", (code) => ({ rule: { id: code.rule_id, value: 10 } }), 6270, /The total/],
    ["is capped", () => ({ max_amount: 100 }), 6710, /The total/],
    ["is disabled", () => ({ is_disabled: true }), 6820, /is disabled\. The total/],
  ])("a code that %s counts on its present terms", async (_, changes, total, reason) => {
    const code = await newDiscount(admin, region, percent(50))
    const cart = await newCart(region, x, { codes: [code] })
    await admin.post(`/admin/discounts/${code.id}`, changes(code))
    await expectRequoted(cart, total, reason)
  })

  test("a product that is no longer discountable loses its part of a code", async () => {
    const cart = await newCart(region, x, {
      codes: [await newDiscount(admin, region, percent(50))],
    })
    await b.staff.post(`/admin/products/${b.product.id}`, { discountable: false })
    await expectRequoted(cart, 5720)
  })

  test("max_amount caps a code for the whole purchase, free shipping too", async () => {
    const capped = async (rule, max_amount) => {
      const code = await newDiscount(admin, region, rule, { max_amount })
      expect(code.max_amount).toBe(max_amount)
      const { total, paid_total, partOf } = await buy(region, x, { codes: [code] })
      const funding = await Promise.all([a, b].map(partOf).map(earningsOf))
      return [total, paid_total, ...funding.map(({ parts }) => parts[1].amount)]
    }
    expect(await capped(percent(50), 1000)).toEqual([5720, 5720, 400, 600])
    expect(await capped(FREE_SHIPPING, 600)).toEqual([6160, 6160, 250, 350])
    await expect(capped(percent(50), -1)).rejects.toThrow(/400 .*max_amount/)
  })

  test("a dynamic code's child has its own limit, and obeys its parent", async () => {
    const fields = { is_dynamic: true, usage_limit: 3 }
    const parent = await newDiscount(a.staff, region, percent(10), fields)
    const path = `/admin/discounts/${parent.id}`
    const newChild = async (usage_limit) =>
      (await a.staff.post(`${path}/dynamic-codes`, { code: unique("KID"), usage_limit })).discount
    const use = (code) => buy(region, [[a, 1]], { codes: [code] })
    const [once, often] = [await newChild(1), await newChild(9)]

    await use(once)
    await expect(use(once)).rejects.toThrow(/400 .*maximum allowed times/)
    await a.staff.post(path, { is_disabled: true })
    await expect(use(often)).rejects.toThrow(/400 .*is disabled/)
    await a.staff.post(path, { is_disabled: false })
    await use(often)
    await use(often)
    await expect(use(often)).rejects.toThrow(/400 .*maximum allowed times/)
  })

  test("an expired gift card is refused at once, and one that expires later comes off", async () => {
    const card = await newGiftCard(admin, region, 1000)
    const cart = await newCart(region, x, { giftCards: [card] })
    await sql("UPDATE gift_card SET ends_at = now() WHERE id = $1", [card.id])
    await expect(newCart(region, x, { giftCards: [card] })).rejects.toThrow(/400 .*expired/)
    await expectRequoted(cart, 6820, /expired\. The total/)
  })

  test("a price that rises does not take more off a gift card unseen", async () => {
    const cart = await newCart(region, [[a, 1]], {
      giftCards: [await newGiftCard(admin, region, 90_000)],
    })
    await setPrices(a, 50_000)
    const refusal = /gift cards would now pay 50500.*has changed from 1000 to 50000/
    expect((await complete(cart)).body.message).toMatch(refusal)
    // The first answer may have been lost, so sending it again is no consent.
    expect((await complete(cart)).body.message).toMatch(/gift cards would now pay 50500/)
    await change(cart, "/payment-sessions")
    expect((await complete(cart)).body.data).toMatchObject({ total: 0, gift_card_total: 50_500 })
  })

  test("nor does a tax that rises", async () => {
    const untaxed = await newRegion(admin)
    await admin.post(`/admin/regions/${untaxed.id}`, { gift_cards_taxable: false })
    const cart = await newCart(untaxed, [[await newSeller(admin, untaxed), 1]], {
      giftCards: [await newGiftCard(admin, untaxed, 90_000)],
    })
    await admin.post(`/admin/regions/${untaxed.id}`, { tax_rate: 20 })
    expect((await complete(cart)).body.message).toMatch(
      /gift cards would now pay 1800, which is more/,
    )
  })
})

describe("a draft order", () => {
  const newDraft = async ({ variant, option }, line) => {
    const { draft_order } = await admin.post("/admin/draft-orders", {
      email: newLogin().email,
      region_id: region.id,
      items: [{ variant_id: variant.id, quantity: 1, ...line }],
      shipping_methods: [{ option_id: option.id }],
    })
    return { path: `/admin/draft-orders/${draft_order.id}`, cart: draft_order.cart }
  }

  test("keeps the prices that were agreed, in their currency", async () => {
    const { path, cart } = await newDraft(a, { unit_price: 800 })
    const { customer } = await newCustomer()
    const subtotalAfter = async (...request) =>
      (await admin.post(...request)).draft_order.cart.subtotal
    expect(await subtotalAfter(path, { customer_id: customer.id })).toBe(800)

    const euros = await newRegion(admin, { currency_code: "eur" })
    await expect(change(cart, "", { region_id: euros.id })).rejects.toThrow(/400 .*agreed/)
    const line = `/line-items/${cart.items[0].id}`
    expect((await change(cart, line, { quantity: 50 })).subtotal).toBe(50_000)
    expect(await subtotalAfter(path + line, { unit_price: 700, quantity: 2 })).toBe(1400)
    expect((await admin.post(`${path}/pay`)).order.subtotal).toBe(1400)
  })

  test("is not marked paid for a total that the super-admin has not seen", async () => {
    const { path } = await newDraft(a)
    await setPrices(a, 900_000)
    expect(await admin.refusal("POST", `${path}/pay`)).toMatch(/^400 The total is now 990550/)
    expect((await admin.get(path)).draft_order.cart.total).toBe(990_550)
    expect((await admin.post(`${path}/pay`)).order.paid_total).toBe(990_550)
  })

  test("of the marketplace's own goods takes stock like any other", async () => {
    const option = await newShippingOption(admin, region, 0)
    const own = { ...(await newProduct(admin)), staff: admin, option }
    await admin.post(`${(await newDraft(own)).path}/pay`)
    expect(await stockOf(own)).toBe(99)
  })
})
