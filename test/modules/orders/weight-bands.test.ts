import { shopper, superAdmin } from "../../support/client"
import { newProduct, newRegion, newShippingOption, newStore } from "../../support/fixtures"
import { ADDRESS, buy, complete, newCart } from "../../support/shopping"

const BANDS = [
  { max_weight: 500, amount: 400 },
  { max_weight: 2000, amount: 700 },
]
const shipping_address = { ...ADDRESS, country_code: "mt" }

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin, { countries: ["mt"] })
})

async function sellerOf(fields, terms = {}) {
  const { staff } = await newStore(admin)
  const product = await newProduct(staff, fields)
  const option = await newShippingOption(staff, region, undefined, {
    weight_bands: BANDS,
    ...terms,
  })
  return { staff, product, variant: product.variant, option }
}
const weighing = (weight) => ({ variant: { weight, inventory_quantity: 100 } })

test("a parcel costs its band's price, and is not offered the option above the last band", async () => {
  const seller = await sellerOf(weighing(250))
  const cart = await newCart(region, [[seller, 2]], { shipping_address })
  const path = `/store/carts/${cart.id}`
  async function pricesAt(quantity) {
    const changed = await shopper().post(`${path}/line-items/${cart.items[0].id}`, { quantity })
    const { shipping_options } = await shopper().get(`/store/shipping-options/${cart.id}`)
    return [changed.cart.shipping_total, shipping_options.map(({ amount }) => amount)]
  }
  expect([seller.option.amount, cart.shipping_total]).toEqual([400, 400])
  expect(await pricesAt(3)).toEqual([700, [700]])
  expect(await pricesAt(8)).toEqual([700, [700]])
  expect(await pricesAt(9)).toEqual([0, []])
  expect((await shopper().get(`${path}/removals`)).removals).toMatchObject([
    { reason: "shipping_too_heavy" },
  ])
  expect(
    await shopper().refusal("POST", `${path}/shipping-methods`, { option_id: seller.option.id }),
  ).toMatch("400 The goods are too heavy")
  expect((await complete(cart)).status).toBe(400)
})

test("each store's parcel is weighed alone, and a variant with no weight has its product's or none", async () => {
  const sellers = await Promise.all([
    sellerOf({ weight: 600 }),
    sellerOf({}),
    sellerOf(weighing(9000), { weight_bands: [...BANDS, { max_weight: null, amount: 1500 }] }),
    sellerOf(weighing(600), { free_above: 1000 }),
  ])
  const purchase = await buy(
    region,
    sellers.map((seller) => [seller, 1]),
    { shipping_address },
  )
  const priceOf = ({ option }) =>
    purchase.children
      .flatMap((part) => part.shipping_methods)
      .find((each) => each.shipping_option_id === option.id).price
  expect(sellers.map(priceOf)).toEqual([700, 400, 1500, 0])
})

test("bands that contradict each other or the option are refused, and can be removed", async () => {
  const { staff, option } = await sellerOf({})
  const path = `/admin/shipping-options/${option.id}`
  const bad = [
    { weight_bands: BANDS.toReversed() },
    { weight_bands: [{ amount: 1 }, { amount: 2 }] },
    { weight_bands: [{ max_weight: 0, amount: 1 }] },
    { weight_bands: [{ max_weight: 1, amount: -1 }] },
    { weight_bands: [null] },
    { weight_bands: [[]] },
    { weight_bands: "heavy" },
    { further_item_amount: 100 },
    { amount: 999 },
  ]
  for (const body of bad)
    expect([body, await staff.status("POST", path, { ...body, requirements: [] })]).toEqual([
      body,
      400,
    ])
  const { shipping_option } = await staff.post(path, {
    weight_bands: null,
    amount: 999,
    requirements: [],
  })
  expect(shipping_option).toMatchObject({ weight_bands: null, amount: 999 })
})

test("the shop and the Google feed show the bands' prices, and the cart says when it is too heavy", async () => {
  const seller = await sellerOf(weighing(600))
  const page = await shopper().get(`/products/${seller.product.handle}?country=mt`)
  expect(page).toContain("$4.00 up to 500 g, $7.00 up to 2 kg")
  const item = (await shopper().get("/feeds/google.xml?country=mt"))
    .split("<item>")
    .find((each) => each.includes(seller.variant.id))
  expect(item).toContain("<g:price>7.70 USD</g:price></g:shipping>")

  const cart = await newCart(region, [[{ variant: seller.variant }, 4]], { shipping_address })
  const { text } = await shopper().try("GET", "/cart", undefined, {
    cookie: `shop_cart=${cart.id}; shop_country=mt`,
  })
  expect(text).toContain("too heavy for one parcel")
})
