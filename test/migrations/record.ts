// Records a release's database for the tests beside it. docs/architecture.md says how to run it.
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import { gzipSync } from "node:zlib"
import { shopper, superAdmin } from "../support/client"
import { newDatabase } from "../support/database"
import {
  newDiscount,
  newLogin,
  newProduct,
  newRegion,
  newShippingOption,
} from "../support/fixtures"
import { credit } from "../support/money"
import { startServer } from "../support/process"
import {
  ADDRESS,
  buy,
  newCart,
  newCustomer,
  newGiftCard,
  newSeller,
  refund,
  ship,
} from "../support/shopping"
import { documentsOf, figuresOf } from "./figures"

/** Orders of the marketplace's own goods, in each state that a release has left them in without settlements. */
async function tradeOwnGoods(admin, region, seller) {
  const client = shopper(admin.url)
  const own = { ...(await newProduct(admin)), option: await newShippingOption(admin, region, 500) }
  const act = (order, action, body) => admin.post(`/admin/orders/${order.id}/${action}`, body)
  const units = ({ items }, quantity) => [{ item_id: items[0].id, quantity }]
  const orders = {}
  const leave = async (name, then, { card, goods = own, captured = true } = {}) => {
    const giftCards = card ? [await newGiftCard(admin, region, card)] : undefined
    const order = await buy(region, [[goods, 3]], { client, giftCards })
    if (captured) await act(order, "capture")
    await then(order.children[0] ?? order)
    const { id, items } = order.children[0] ?? order
    orders[name] = { order: id, line: items[0].id, card: giftCards?.[0].id, email: order.email }
  }
  await leave("ownUncaptured", () => {}, { captured: false, card: 1000 })
  await leave("ownCanceled", (order) => act(order, "cancel"), { card: 1000 })
  await leave("ownCardCanceled", (order) => act(order, "cancel"), { card: 9000, captured: false })
  await leave("ownReturned", async (order) => {
    await ship(admin, order)
    const [{ id }] = (await act(order, "return", { items: units(order, 1) })).order.returns
    await admin.post(`/admin/returns/${id}/receive`, { items: units(order, 1) })
    await refund(admin, order, 50)
  })
  await leave("ownClaimed", async (order) => {
    await ship(admin, order)
    await act(order, "claims", {
      type: "refund",
      claim_items: [{ ...units(order, 2)[0], reason: "other" }],
    })
  })
  await leave("ownEdited", async (order) => {
    const { id } = (await admin.post("/admin/order-edits", { order_id: order.id })).order_edit
    const { items } = (await admin.get(`/admin/order-edits/${id}`)).order_edit
    await admin.post(`/admin/order-edits/${id}/items/${items[0].id}`, { quantity: 2 })
    await admin.post(`/admin/order-edits/${id}/confirm`)
  })
  await leave("ownSwapped", async (order) => {
    await ship(admin, order)
    const dearer = await newProduct(admin, { price: 3000 })
    const additional_items = [{ variant_id: dearer.variant.id, quantity: 1 }]
    const [swap] = (await act(order, "swaps", { return_items: units(order, 1), additional_items }))
      .order.swaps
    await client.post(`/store/carts/${swap.cart_id}/payment-sessions`)
    await client.post(`/store/carts/${swap.cart_id}/complete`)
    await act(order, `swaps/${swap.id}/process-payment`)
  })
  await leave("boughtCards", () => {}, { goods: await newProduct(admin, { is_giftcard: true }) })
  await leave("byTaxableCard", (order) => refund(admin, order, 1000), { goods: seller, card: 2000 })
  return orders
}

/** Trades in every way that leaves figures behind. Returns the ids that the test goes on with. */
async function trade(admin) {
  const client = shopper(admin.url)
  const act = (order, action, body) => admin.post(`/admin/orders/${order.id}/${action}`, body)
  const units = ({ items }, quantity) => [{ item_id: items[0].id, quantity }]
  const sell = async (region, seller, quantity, { shipped = true, ...options } = {}) => {
    const purchase = await buy(region, [[seller, quantity]], { client, ...options })
    await act(purchase, "capture")
    const order = purchase.children[0] ?? purchase
    if (shipped) await ship(admin, order)
    return order
  }
  const including = async (tax_rate, amount) => {
    const region = await newRegion(admin, { tax_rate, includes_tax: true })
    const seller = await newSeller(admin, region, {
      variant: { inventory_quantity: 1000, prices: [{ region_id: region.id, amount }] },
    })
    const option = await newShippingOption(seller.staff, region, 500, { includes_tax: true })
    const code = async (rule) => ({ codes: [await newDiscount(admin, region, rule)] })
    return { region, seller: { ...seller, option }, code }
  }
  await admin.post("/admin/commission-rules", { rate: 20 })

  const at19 = await including(19, 103)
  await sell(at19.region, at19.seller, 100)
  await sell(at19.region, at19.seller, 100, await at19.code({ type: "percentage", value: 100 }))
  const at25 = await including(25, 1250)
  await sell(at25.region, at25.seller, 2, await at25.code({ type: "fixed", value: 1000 }))
  await sell(at25.region, at25.seller, 2, await at25.code({ type: "free_shipping", value: 0 }))
  const odd = await including(19, 999)
  const oddOrder = await sell(odd.region, odd.seller, 1)

  const region = await newRegion(admin)
  const seller = (fields) => newSeller(admin, region, fields)
  const [paid, suspended] = [await seller(), await seller()]
  await paid.staff.post("/admin/payout-account", { bank_account: { holder: "P", number: "1" } })
  await suspended.staff.post("/admin/payout-account", {
    bank_account: { holder: "S", number: "2" },
  })
  await sell(region, paid, 2)
  const [payout] = (await admin.post("/admin/payouts/run", { store_id: paid.id })).payouts
  await admin.post(`/admin/payouts/${payout.id}/mark-paid`, { reference: "BANK-1" })
  await credit(admin, suspended, 900)
  const [held] = (await admin.post("/admin/payouts/run", { store_id: suspended.id })).payouts
  await admin.post(`/admin/stores/${suspended.id}/suspend`)

  const open = {}
  const leave = async (name, quantity, options, then = () => {}) => {
    const store = await seller()
    const order = await sell(region, store, quantity, options)
    await then(order)
    open[name] = { store: store.id, order: order.id, line: order.items[0].id }
  }
  await leave("unshipped", 2, { shipped: false })
  await leave("halfReturned", 2, {}, (order) =>
    act(order, "return", { items: units(order, 1), receive_now: true }),
  )
  await leave("returning", 2, {}, async (order) => {
    await act(order, "return", { items: units(order, 2) })
    await refund(admin, order, 600)
  })
  await leave("claimed", 1, {}, (order) =>
    act(order, "claims", {
      type: "refund",
      claim_items: [{ ...units(order, 1)[0], reason: "other" }],
    }),
  )
  await leave("byCard", 4, { giftCards: [await newGiftCard(admin, region, 4000)] }, (order) =>
    act(order, "return", { items: units(order, 1), receive_now: true }),
  )
  const all = await newDiscount(admin, region, { type: "percentage", value: 100 })
  await leave("funded", 10, { codes: [all] })

  const [a, b] = [await seller(), await seller({ price: 3000, shipping: 700 })]
  const both = [
    [a, 2],
    [b, 1],
  ]
  const tenth = await newDiscount(admin, region, { type: "percentage", value: 10 })
  const uncaptured = await buy(region, both, { client, codes: [tenth] })
  await act(uncaptured.partOf(a), "cancel")
  await act(await sell(region, a, 1, { shipped: false }), "cancel")

  const own = { ...(await newProduct(admin)), option: await newShippingOption(admin, region, 300) }
  await sell(region, own, 3, { codes: [tenth], giftCards: [await newGiftCard(admin, region, 70)] })
  const draftOf = async ({ variant, option }, line) => {
    const { draft_order } = await admin.post("/admin/draft-orders", {
      email: newLogin().email,
      region_id: region.id,
      items: [{ variant_id: variant.id, quantity: 2, ...line }],
      shipping_methods: [{ option_id: option.id }],
    })
    return draft_order.id
  }
  const { order: stockless } = await admin.post(`/admin/draft-orders/${await draftOf(own)}/pay`)

  const regular = await newCustomer(admin.url, "regular@example.com")
  await admin.post(`/admin/regions/${region.id}/countries`, { country_code: "us" })
  const { customer } = await regular.client.post("/store/customers/me/addresses", {
    address: { ...ADDRESS, country_code: "us", postal_code: "1" },
  })
  const [{ id: address }] = customer.shipping_addresses
  const fromBook = await buy(region, [[a, 1]], {
    client: regular.client,
    email: customer.email,
    shipping_address: address,
    billing_address: address,
  })
  // Only the first release accepts the second of these, which differs from a member's in case alone.
  for (const email of ["Mixed.Case@example.com", "Regular@example.com"]) {
    await (await newCustomer(admin.url)).client.try("POST", "/store/customers/me", { email })
  }

  return {
    ...open,
    ...(await tradeOwnGoods(admin, region, a)),
    odd: { store: odd.seller.id, order: oddOrder.id, line: oddOrder.items[0].id },
    held: { store: suspended.id, payout: held.id },
    uncaptured: { purchase: uncaptured.id, order: uncaptured.partOf(b).id },
    stockless: { order: stockless.id, variant: own.variant.id },
    fromBook: { purchase: fromBook.id, address },
    draft: await draftOf(a, { unit_price: 800 }),
    cart: (await newCart(region, both, { client })).id,
  }
}

test("a release is recorded", async () => {
  const { RELEASE: root, FORMAT: format } = process.env
  const DATABASE_URL = await newDatabase()
  const server = await startServer({ DATABASE_URL, PAYOUT_HOLD_DAYS: "0" }, { root })
  const admin = await superAdmin(server.url)
  let record
  try {
    const ids = await trade(admin)
    record = { ids, figures: await figuresOf(admin), documents: await documentsOf(admin) }
  } finally {
    await server.stop()
  }
  const options = ["--rows-per-insert=500", "--no-owner", "--no-acl", DATABASE_URL]
  const dump = execFileSync("pg_dump", options, { encoding: "utf8", maxBuffer: 1e8 })
  const folder = `${__dirname}/format-${format}`
  fs.mkdirSync(folder, { recursive: true })
  // Lines that start with a backslash are for psql alone.
  fs.writeFileSync(`${folder}/database.sql.gz`, gzipSync(dump.replace(/^\\.*\n/gm, "")))
  fs.writeFileSync(`${folder}/record.json.gz`, gzipSync(JSON.stringify(record)))
  expect(Object.keys(record.figures).length).toBeGreaterThan(500)
}, 900_000)
