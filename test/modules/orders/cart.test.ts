import { shopper, superAdmin } from "../../support/client"
import { idsOf, newDiscount, newProduct, newShippingOption } from "../../support/fixtures"
import {
  ADDRESS,
  buy,
  complete,
  newCart,
  newCustomer,
  ship,
  totalsOf,
  twoSellers,
} from "../../support/shopping"

const visitor = shopper()
let admin, region, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, a, b } = await twoSellers(admin))
})

const mixedCart = (options) =>
  newCart(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    options,
  )
const change = async (cart, path, body) =>
  (await visitor.post(`/store/carts/${cart.id}${path}`, body)).cart
const optionsIn = (cart) => cart.shipping_methods.map((method) => method.shipping_option_id).sort()
const lineOf = (cart, { variant }) => cart.items.find(({ variant_id }) => variant_id === variant.id)
const offered = async (cart) =>
  (await visitor.get(`/store/shipping-options/${cart.id}`)).shipping_options

describe("shipping", () => {
  test("each store in the cart offers its own options, with its public profile", async () => {
    const cart = await newCart(region, [[b, 1]])
    expect(await offered(cart)).toMatchObject([{ id: b.option.id, store_id: b.id, amount: 700 }])
    expect((await offered(cart))[0].store).toEqual({
      id: b.id,
      name: b.name,
      handle: expect.any(String),
      description: null,
      logo: null,
      return_policy: null,
      processing_days: null,
      away_until: null,
      time_zone: "UTC",
      has_badge: false,
      rating: null,
      review_count: 0,
    })
    const path = `/store/carts/${cart.id}/shipping-methods`
    expect(await visitor.refusal("POST", path, { option_id: a.option.id })).toMatch(
      /^400 The cart has nothing/,
    )
  })

  test("a store's second method replaces its first, and goes with its last line", async () => {
    const express = await newShippingOption(a.staff, region, 900)
    let cart = await change(await mixedCart(), "/shipping-methods", { option_id: express.id })
    expect(optionsIn(cart)).toEqual(idsOf([express, b.option]))

    cart = await change(cart, `/line-items/${lineOf(cart, a).id}`, { quantity: 3 })
    cart = await change(cart, "/line-items", { variant_id: b.variant.id, quantity: 1 })
    expect(optionsIn(cart)).toEqual(idsOf([express, b.option]))
    expect(cart.items.map((line) => line.has_shipping)).toEqual([true, true])
    ;({ cart } = await visitor.delete(`/store/carts/${cart.id}/line-items/${lineOf(cart, a).id}`))
    expect(optionsIn(cart)).toEqual([b.option.id])
    expect(cart.total).toBe(7370)
  })

  test("completion names the store that has no method, and works once it has one", async () => {
    const cart = await newCart(region, [
      [a, 2],
      [{ variant: b.variant }, 1],
    ])
    expect(await complete(cart)).toMatchObject({
      status: 400,
      body: { message: `Choose a shipping method for ${b.name}` },
    })
    await change(cart, "/shipping-methods", { option_id: b.option.id })
    expect((await complete(cart)).body.data.total).toBe(6820)
  })

  test("a subtotal requirement reads its own store's lines, also after they change", async () => {
    const requirements = [{ type: "min_subtotal", amount: 3000 }]
    const free = await newShippingOption(a.staff, region, 0, { requirements })
    let cart = await mixedCart()
    expect(idsOf(await offered(cart))).not.toContain(free.id)
    const body = { option_id: free.id }
    expect(await visitor.status("POST", `/store/carts/${cart.id}/shipping-methods`, body)).toBe(400)

    await change(cart, `/line-items/${lineOf(cart, a).id}`, { quantity: 3 })
    expect((await change(cart, "/shipping-methods", body)).shipping_total).toBe(700)
    cart = await change(cart, `/line-items/${lineOf(cart, a).id}`, { quantity: 1 })
    expect(optionsIn(cart)).toEqual([b.option.id])
  })

  test.each(["is_return", "admin_only"])(
    "a shopper cannot pick an option that is %s",
    async (flag) => {
      const { id } = await newShippingOption(a.staff, region, 0, { [flag]: true })
      const path = `/store/carts/${(await mixedCart()).id}/shipping-methods`
      expect(await visitor.refusal("POST", path, { option_id: id })).toMatch(/^400 .* not offered/)
    },
  )
})

describe("codes", () => {
  test("a store's fixed code stops at its own lines", async () => {
    const code = await newDiscount(a.staff, region, { type: "fixed", value: 9000 })
    const cart = await mixedCart({ codes: [code] })
    expect([lineOf(cart, a).total, lineOf(cart, b).total]).toEqual([0, 3300])
    expect(totalsOf(cart)).toEqual([5000, 2000, 1200, 420, 0, 4620])
  })

  test("a store's free shipping is for its own method, until the code is removed", async () => {
    const code = await newDiscount(b.staff, region, { type: "free_shipping", value: 0 })
    const cart = await mixedCart({ codes: [code] })
    expect(totalsOf(cart)).toEqual([5000, 0, 500, 550, 0, 6050])
    expect(
      (await visitor.delete(`/store/carts/${cart.id}/discounts/${code.code}`)).cart.total,
    ).toBe(6820)
    expect((await change(cart, "", { discounts: [{ code: code.code }] })).total).toBe(6050)
    expect((await change(cart, "", { discounts: [] })).total).toBe(6820)
  })

  test("one code from each store and one from the marketplace, in whole cents", async () => {
    const codes = await Promise.all([
      newDiscount(a.staff, region, { type: "fixed", value: 250, allocation: "item" }),
      newDiscount(b.staff, region, { type: "percentage", value: 10 }),
      newDiscount(admin, region, { type: "fixed", value: 1000 }),
    ])
    const cart = await mixedCart({ codes })
    // 1000 over the 1500 and 2700 that the stores' codes leave: 357 and 643.
    expect([lineOf(cart, a).discount_total, lineOf(cart, b).discount_total]).toEqual([857, 943])
    expect(totalsOf(cart)).toEqual([5000, 1800, 1200, 440, 0, 4840])
  })

  test("a second code from the same store is refused", async () => {
    const rule = { type: "percentage", value: 10 }
    const codes = [
      await newDiscount(a.staff, region, rule),
      await newDiscount(a.staff, region, rule),
    ]
    await expect(mixedCart({ codes })).rejects.toThrow(/400 .*one code from each store/)
  })

  test("a code's conditions hold, and a store's code never touches the marketplace's lines", async () => {
    const [other, own] = [await newProduct(a.staff), await newProduct(admin)]
    const conditions = [{ operator: "not_in", products: [a.product.id] }]
    const code = await newDiscount(a.staff, region, { type: "percentage", value: 50, conditions })
    const cart = await newCart(
      region,
      [
        [a, 1],
        [other, 1],
        [own, 1],
      ],
      { codes: [code] },
    )
    expect([a, other, own].map((each) => lineOf(cart, each).discount_total)).toEqual([0, 500, 0])
    expect((await newCart(region, [[own, 1]], { codes: [code] })).discount_total).toBe(0)
  })
})

test("a completed cart cannot be changed, because its lines are the order's", async () => {
  const cart = await mixedCart()
  await complete(cart)
  const path = `/store/carts/${cart.id}`
  const attempts = [
    ["POST", `${path}/line-items`, { variant_id: a.variant.id, quantity: 1 }],
    ["POST", `${path}/line-items/${cart.items[0].id}`, { quantity: 9 }],
    ["DELETE", `${path}/line-items/${cart.items[0].id}`],
    ["POST", `${path}/shipping-methods`, { option_id: a.option.id }],
    ["POST", path, { discounts: [] }],
  ]
  for (const attempt of attempts) {
    expect(await visitor.refusal(...attempt)).toBe("400 This cart has been completed")
  }
  expect((await visitor.get(`/store/orders/cart/${cart.id}`)).order.total).toBe(6820)
})

test("a cart takes an address by id only if it is the shopper's own", async () => {
  const { client } = await newCustomer()
  const address = { ...ADDRESS, country_code: "us", postal_code: "1" }
  const { customer } = await client.post("/store/customers/me/addresses", { address })
  const [{ id: saved }] = customer.shipping_addresses
  const { shipping_address_id: ordered } = await buy(region, [[a, 1]])
  const path = `/store/carts/${(await mixedCart()).id}`

  for (const field of ["shipping_address", "billing_address"]) {
    for (const id of ["", "addr_none", saved, ordered]) {
      expect(await visitor.refusal("POST", path, { [field]: id })).toMatch(`404 ${field}`)
    }
    expect((await visitor.post(path, { [field]: null })).cart[field]).toBeNull()
  }
  const { cart } = await client.post(path, { billing_address: saved })
  expect(cart.billing_address).toMatchObject({ ...address, customer_id: null })
  expect(cart.billing_address_id).not.toBe(saved)
})

test("a deleted option can be replaced in a cart, and still ships the order that paid for it", async () => {
  const doomed = { ...a, option: await newShippingOption(a.staff, region, 100) }
  const [cart, purchase] = [await newCart(region, [[doomed, 1]]), await buy(region, [[doomed, 1]])]
  await a.staff.delete(`/admin/shipping-options/${doomed.option.id}`)
  expect((await complete(cart)).status).toBe(400)
  expect(optionsIn(await change(cart, "/shipping-methods", { option_id: a.option.id }))).toEqual([
    a.option.id,
  ])
  expect((await ship(a.staff, purchase.partOf(a))).fulfillment_status).toBe("shipped")
})

test("a super-admin's list of shipping profiles says whose each is", async () => {
  const { shipping_profiles } = await admin.get("/admin/shipping-profiles")
  expect(shipping_profiles.find(({ type }) => type === "default").store_id).toBeNull()
  expect(shipping_profiles.find(({ store_id }) => store_id === a.id).name).toBe(
    `${a.name}: Default Shipping Profile`,
  )
})
