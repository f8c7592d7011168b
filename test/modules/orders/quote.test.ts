import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { newDiscount, newLogin, newProduct, newRegion, unique } from "../../support/fixtures"
import { newShippingOption } from "../../support/fixtures"
import { buy, complete, linesOfX, newCart, newCustomer, newGiftCard } from "../../support/shopping"
import { newSeller, orderOf, sellerIncludingTax, setPrices, ship } from "../../support/shopping"
import { totalsOf, twoSellers } from "../../support/shopping"
import { FREE_SHIPPING, change, expectRequoted, percent } from "../../support/quoting"

const visitor = shopper()
let admin, region, a, b, x
beforeAll(async () => (admin = await superAdmin()))
beforeEach(async () => {
  ;({ region, a, b } = await twoSellers(admin))
  x = linesOfX({ a, b })
})

const earningsOf = async ({ id }) => (await admin.get(`/admin/orders/${id}/earnings`)).earnings

const newPriceList = async ({ staff, variant }, price, fields = {}) => {
  const prices = [{ variant_id: variant.id, currency_code: "usd", ...price }]
  const list = { name: "Sale", description: "Sale", type: "sale", status: "active", prices }
  return (await staff.post("/admin/price-lists", { ...list, ...fields })).price_list
}

describe("prices", () => {
  test("a price that is lowered takes the marketplace's code down with it", async () => {
    const seller = await newSeller(admin, region, { price: 1_000_000, shipping: 0 })
    const codes = [await newDiscount(admin, region, percent(10))]
    const cart = await newCart(region, [[seller, 1]], { codes })
    await setPrices(seller, 100_000)
    expect((await change(cart, "", { region_id: region.id })).total).toBe(99_000)
    await change(cart, "/payment-sessions")
    expect(
      (await earningsOf((await complete(cart)).body.data.children[0])).parts.slice(0, 2),
    ).toEqual([
      { type: "sale", amount: 99_000 },
      { type: "marketplace_funding", amount: 10_000 },
    ])
  })

  test("and a store's code too", async () => {
    const codes = [await newDiscount(b.staff, region, percent(50))]
    const cart = await newCart(region, x, { codes })
    await setPrices(b, 500)
    expect((await change(cart, "", { region_id: region.id })).total).toBe(3795)
  })

  test("a sale that ends while the cart is open no longer counts", async () => {
    const { id } = await newPriceList(a, { amount: 100 })
    const cart = await newCart(region, x)
    expect(cart.total).toBe(4840)
    await sql("UPDATE price_list SET ends_at = now() WHERE id = $1", [id])
    await expectRequoted(cart, 6820, /^The total is now 6820, not 4840/)
  })

  test("a total that has fallen to nothing is not bought with the old session", async () => {
    const seller = await newSeller(admin, region, { shipping: 0 })
    const cart = await newCart(region, [[seller, 1]])
    await setPrices(seller, 0)
    await expectRequoted(cart, 0)
  })

  test("a price follows the quantity and the customer's groups, both ways", async () => {
    await newPriceList(a, { amount: 900, min_quantity: 3 })
    const { client, customer } = await newCustomer()
    const { customer_group } = await admin.post("/admin/customer-groups", { name: unique("Club") })
    const members = [`/admin/customer-groups/${customer_group.id}/customers/batch`]
    members.push({ customer_ids: [{ id: customer.id }] })
    await admin.post(...members)
    const customer_groups = [{ id: customer_group.id }]
    await newPriceList({ ...a, staff: admin }, { amount: 700 }, { customer_groups })

    const cart = await newCart(region, [[a, 3]])
    const path = `/line-items/${cart.items[0].id}`
    expect(cart.subtotal).toBe(2700)
    expect((await change(cart, path, { quantity: 2 })).subtotal).toBe(2000)
    expect((await client.get(`/store/carts/${cart.id}`)).cart.subtotal).toBe(1400)
    await admin.delete(...members)
    await expectRequoted(cart, 2750)
  })

  test("a deleted group's prices do not become everybody's", async () => {
    const { customer_group } = await admin.post("/admin/customer-groups", { name: unique("Club") })
    const customer_groups = [{ id: customer_group.id }]
    await newPriceList({ ...a, staff: admin }, { amount: 700 }, { customer_groups })
    await admin.delete(`/admin/customer-groups/${customer_group.id}`)
    expect((await newCart(region, [[a, 1]])).subtotal).toBe(1000)
  })

  test("a line whose price is gone cannot be bought, and stays behind in a move", async () => {
    const cart = await newCart(region, x)
    await setPrices(a, [{ currency_code: "eur", amount: 1 }])
    expect((await complete(cart)).body.message).toMatch(`${a.product.title} is no longer for sale`)
    const moved = await change(cart, "", { region_id: (await newRegion(admin)).id })
    expect(moved.items).toMatchObject([{ variant_id: b.variant.id }])
  })

  test("a region's price beats another region's and its currency's, on every route", async () => {
    const [other, third] = [await newRegion(admin), await newRegion(admin)]
    await setPrices(a, [
      { region_id: region.id, amount: 1500 },
      { region_id: other.id, amount: 900 },
      { currency_code: "usd", amount: 1200 },
    ])
    const pricesIn = async ({ id }) => {
      const list = `/store/products?id=${a.product.id}&region_id=${id}`
      const items = [{ variant_id: a.variant.id, quantity: 1 }]
      return [
        (await visitor.get(list)).products[0].variants[0].calculated_price,
        (await visitor.get(`${list}&expand=variants,variants.prices`)).products[0].variants[0]
          .calculated_price,
        (await visitor.post("/store/carts", { region_id: id, items })).cart.subtotal,
      ]
    }
    expect(await pricesIn(region)).toEqual([1500, 1500, 1500])
    expect(await pricesIn(third)).toEqual([1200, 1200, 1200])
    await newPriceList(a, { amount: 800 })
    expect(await pricesIn(region)).toEqual([800, 800, 800])
  })

  test("a cart that no payment could hold is refused", async () => {
    const { variant } = await newProduct(a.staff, { price: 2_000_000_000 })
    const items = [{ variant_id: variant.id, quantity: 2 }]
    expect(await visitor.refusal("POST", "/store/carts", { region_id: region.id, items })).toMatch(
      /^400 A cart cannot come to more than/,
    )
  })
})

describe("tax", () => {
  test("a cart that moves takes on its new region's included tax", async () => {
    // An import in euros by another suite would also price this region.
    await admin.post("/admin/store/currencies/ils")
    const fields = { currency_code: "ils", tax_rate: 25, includes_tax: true }
    const including = await newRegion(admin, fields)
    const priced = (amount, included) => [
      { currency_code: "usd", amount },
      { region_id: including.id, amount: included },
    ]
    await setPrices(a, priced(1000, 1250))
    await setPrices(b, priced(3000, 3750))
    const cart = await newCart(region, x)
    expect(totalsOf(await change(cart, "", { region_id: including.id }))).toEqual([
      5000, 0, 0, 1250, 0, 6250,
    ])
    expect((await change(cart, "", { region_id: region.id })).total).toBe(5500)
  })

  test("without automatic taxes, the payment is for the total with tax", async () => {
    await admin.post(`/admin/regions/${region.id}`, { automatic_taxes: false })
    const cart = await newCart(region, x)
    await change(cart, "/payment-session", { provider_id: "manual" })
    await change(cart, "/payment-sessions/manual/refresh")
    await change(cart, "/payment-session", { provider_id: "manual" })
    expect((await complete(cart)).body.data).toMatchObject({ total: 6820, paid_total: 6820 })
  })

  test("included tax is worked out on the line, and a full discount leaves nothing", async () => {
    const { region, seller } = await sellerIncludingTax(admin, { tax_rate: 19, price: 103 })
    const purchase = await buy(region, [[seller, 100]])
    for (const order of [purchase, await orderOf(seller.staff, purchase.partOf(seller))]) {
      expect(totalsOf(order)).toEqual([8655, 0, 0, 1645, 0, 10_300])
    }
    const codes = [await newDiscount(admin, region, percent(100))]
    expect(totalsOf(await buy(region, [[seller, 100]], { codes }))).toEqual([
      8655, 8655, 0, 0, 0, 0,
    ])
  })

  test("codes come off what the shopper pays, and are funded before tax", async () => {
    const prices = { tax_rate: 25, price: 1250, shipping: 500 }
    const { region, seller } = await sellerIncludingTax(admin, prices)
    const figuresWith = async (rule) => {
      const codes = [await newDiscount(admin, region, rule)]
      const { total, children } = await buy(region, [[seller, 2]], { codes })
      const { parts } = await earningsOf(children[0])
      return [total, parts.find(({ type }) => type === "marketplace_funding").amount]
    }
    expect(await figuresWith({ type: "fixed", value: 1000 })).toEqual([2000, 800])
    expect(await figuresWith({ type: "fixed", value: 333, allocation: "item" })).toEqual([
      2334, 533,
    ])
    expect(await figuresWith(FREE_SHIPPING)).toEqual([2500, 400])
  })

  test("a gift card covers no more tax than there is", async () => {
    const seller = await newSeller(admin, region, { shipping: 0 })
    const exempt = { name: "Exempt", code: "exempt", rate: 0, products: [seller.product.id] }
    await admin.post("/admin/tax-rates", { ...exempt, region_id: region.id })
    const giftCards = [await newGiftCard(admin, region, 5000)]
    const purchase = await buy(region, [[seller, 1]], { giftCards })
    expect(totalsOf(purchase)).toEqual([1000, 0, 0, 0, 1000, 0])
  })
})

describe("shipping", () => {
  test("each profile of a store needs a method, and ships in a parcel of its own", async () => {
    const sofa = await newProduct(a.staff, { price: 50_000 })
    const profile = { name: "Freight", type: "custom" }
    const { id } = (await a.staff.post("/admin/shipping-profiles", profile)).shipping_profile
    await a.staff.post(`/admin/shipping-profiles/${id}`, { products: [sofa.id] })
    const freight = await newShippingOption(a.staff, region, 15_000, { profile_id: id })

    const alone = await newCart(region, [[sofa, 1]])
    await expect(change(alone, "/shipping-methods", { option_id: a.option.id })).rejects.toThrow(
      /400 .*nothing that ships by/,
    )
    const cart = await newCart(region, [
      [a, 1],
      [sofa, 1],
    ])
    expect((await complete(cart)).body.message).toBe(
      `Choose a shipping method for ${sofa.title} from ${a.name}`,
    )
    await change(cart, "/shipping-methods", { option_id: freight.id })
    const [order] = (await complete(cart)).body.data.children
    expect(order.shipping_total).toBe(15_500)
    const { fulfillments } = await ship(a.staff, { ...order, items: order.items.slice(0, 1) })
    expect(fulfillments).toHaveLength(1)
  })

  test("a method costs what its option costs today", async () => {
    const cart = await newCart(region, x)
    await a.staff.post(`/admin/shipping-options/${a.option.id}`, { amount: 600, requirements: [] })
    await expectRequoted(cart, 6930)
  })

  test("a method leaves the cart when its option turns admin-only", async () => {
    const cart = await newCart(region, [[a, 1]])
    await a.staff.post(`/admin/shipping-options/${a.option.id}`, {
      admin_only: true,
      requirements: [],
    })
    expect((await complete(cart)).status).toBe(400)
    expect((await visitor.get(`/store/carts/${cart.id}`)).cart.shipping_methods).toEqual([])
  })
})

test("carts that are given one new email address at once all get it", async () => {
  const carts = await Promise.all([1, 2, 3, 4].map(() => newCart(region, [[a, 1]])))
  const { email } = newLogin()
  const changed = await Promise.all(carts.map((cart) => change(cart, "", { email })))
  expect(new Set(changed.map(({ customer_id }) => customer_id)).size).toBe(1)
})

test("a subscriber gets the cart's lines with a shipping method, and when it is completed", async () => {
  const cart = await newCart(region, x)
  await complete(cart)
  const events = await sql(
    `SELECT jsonb_array_length(data -> 'items') AS lines FROM seen.event WHERE name = 'cart.updated' AND data ->> 'id' = $1
     AND (data -> 'shipping_methods' -> 0 IS NOT NULL OR data ->> 'completed_at' IS NOT NULL)`,
    [cart.id],
  )
  expect(events).toEqual(Array(3).fill({ lines: 2 }))
})
