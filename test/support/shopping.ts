import { Client, shopper } from "./client"
import { newLogin, newProduct, newRegion, newShippingOption, newStore } from "./fixtures"

export const ADDRESS = {
  first_name: "Test",
  last_name: "Shopper",
  address_1: "1 Test Street",
  city: "Testville",
}

/** A store with one product and one shipping option in the region. */
export async function newSeller(admin, region, { shipping = 500, stock = 100, ...fields } = {}) {
  const store = await newStore(admin)
  const product = await newProduct(store.staff, {
    currency: region.currency_code,
    variant: { inventory_quantity: stock },
    ...fields,
  })
  const option = await newShippingOption(store.staff, region, shipping)
  return { ...store, product, variant: product.variant, option }
}

/** With 10% tax. A sells at 1000 and ships for 500; B sells at 3000 and ships for 700. */
export async function twoSellers(admin, regionFields) {
  const region = await newRegion(admin, regionFields)
  const [a, b] = await Promise.all([
    newSeller(admin, region, { price: 1000, shipping: 500 }),
    newSeller(admin, region, { price: 3000, shipping: 700 }),
  ])
  return { region, a, b }
}

/** 2 × 1000 from A and 3000 from B: 6820 with their shipping and tax. */
export const linesOfX = ({ a, b }) => [
  [a, 2],
  [b, 1],
]

/** Replaces the prices of a seller's variant. A bare amount is one in usd. */
export const setPrices = ({ staff, product, variant }, prices) =>
  staff.post(`/admin/products/${product.id}/variants/${variant.id}`, {
    prices: Array.isArray(prices) ? prices : [{ currency_code: "usd", amount: prices }],
  })

/** A seller whose price and shipping include the tax of a region of its own. */
export async function sellerIncludingTax(admin, { tax_rate, price, shipping = 0 }) {
  const region = await newRegion(admin, { tax_rate, includes_tax: true })
  const prices = [{ region_id: region.id, amount: price }]
  const seller = await newSeller(admin, region, { variant: { inventory_quantity: 1000, prices } })
  const option = await newShippingOption(seller.staff, region, shipping, { includes_tax: true })
  return { region, seller: { ...seller, option } }
}

/** A cart that is ready to complete. Each line is a seller and a quantity. */
export async function newCart(
  region,
  lines,
  { codes, giftCards, client = shopper(), ...fields } = {},
) {
  const items = lines.map(([{ variant }, quantity]) => ({ variant_id: variant.id, quantity }))
  const { cart } = await client.post("/store/carts", { region_id: region.id, items })
  const path = `/store/carts/${cart.id}`
  await client.post(path, {
    email: newLogin().email,
    shipping_address: ADDRESS,
    billing_address: ADDRESS,
    discounts: codes?.map(({ code }) => ({ code })),
    gift_cards: giftCards?.map(({ code }) => ({ code })),
    ...fields,
  })
  for (const option of new Set(lines.map(([seller]) => seller.option).filter(Boolean))) {
    await client.post(`${path}/shipping-methods`, { option_id: option.id })
  }
  return (await client.post(`${path}/payment-sessions`)).cart
}

export const complete = (cart, client = shopper()) =>
  client.try("POST", `/store/carts/${cart.id}/complete`, {})

/** The purchase. `partOf(seller)` is that seller's store order in it. */
export async function buy(region, lines, options = {}) {
  const cart = await newCart(region, lines, options)
  const { data } = await (options.client ?? shopper()).post(`/store/carts/${cart.id}/complete`)
  return { ...data, partOf: ({ id }) => data.children.find(({ store_id }) => store_id === id) }
}

export const orderOf = async (client, { id }) => (await client.get(`/admin/orders/${id}`)).order

export const stockOf = async ({ staff, variant }) =>
  (await staff.get(`/admin/variants/${variant.id}`)).variant.inventory_quantity

/** Fulfils all of an order, or this many of each line. Returns the fulfilment. */
export async function fulfil(client, { id, items }, quantity) {
  const { order } = await client.post(`/admin/orders/${id}/fulfillment`, {
    items: items.map((line) => ({ item_id: line.id, quantity: quantity ?? line.quantity })),
  })
  return order.fulfillments.sort((x, y) => x.id.localeCompare(y.id)).at(-1)
}

export async function ship(client, order, quantity) {
  const { id } = await fulfil(client, order, quantity)
  const body = { fulfillment_id: id, tracking_numbers: ["TRACK-1"] }
  return (await client.post(`/admin/orders/${order.id}/shipment`, body)).order
}

export const refund = (client, { id }, amount) =>
  client.try("POST", `/admin/orders/${id}/refund`, { amount, reason: "other" })

export const TOTALS = [
  "subtotal",
  "discount_total",
  "shipping_total",
  "tax_total",
  "gift_card_total",
  "total",
]

export const totalsOf = (order) => TOTALS.map((name) => order[name])

export const statusesOf = (order) => [order.status, order.payment_status, order.fulfillment_status]

export async function newGiftCard(admin, region, value) {
  return (await admin.post("/admin/gift-cards", { region_id: region.id, value })).gift_card
}

/** A shopper with an account, and their signed-in client. */
export async function newCustomer(
  url,
  email = newLogin().email,
  names = { first_name: "Test", last_name: "Shopper" },
) {
  const login = { ...newLogin(), email }
  const { customer } = await shopper(url).post("/store/customers", { ...login, ...names })
  const { access_token } = await shopper(url).post("/store/auth/token", login)
  return { customer, login, client: new Client({ authorization: `Bearer ${access_token}` }, url) }
}
