import { randomUUID } from "node:crypto"
import { Client } from "../support/client"
import { sql } from "../support/database"
import { newProduct, newRegion } from "../support/fixtures"
import { startMarketplace } from "../support/money"
import { buy, newCart, newCustomer, newSeller } from "../support/shopping"

const SIZE = 22_000_000
const METADATA = `jsonb_build_object('a', repeat('x', ${SIZE}))`

let market, admin, region, a
const query = (text, values) => sql(text, values, market.env.DATABASE_URL)
const setMetadata = ({ id }, value) =>
  query(`UPDATE customer SET metadata = ${value} WHERE id = $1`, [id])

beforeAll(async () => {
  ;({ admin } = market = await startMarketplace({
    DEMO_DATA: "false",
    NODE_OPTIONS: "--max-old-space-size=512",
  }))
  region = await newRegion(admin)
  a = await newSeller(admin, region)
})
afterAll(() => market?.server.stop())

describe.each([
  ["without a key", () => ({})],
  ["with a key", () => ({ "idempotency-key": randomUUID() })],
])("a write %s", (_, headers) => {
  const post = (client: Client, path, body = {}) => client.ok("POST", path, body, headers())

  test("captures, ships, refunds and cancels for a customer of 22 MB, who loses nothing", async () => {
    const { customer, client } = await newCustomer(market.server.url)
    const order = () => buy(region, [[a, 1]], { client, email: customer.email })
    const [kept, canceled] = [await order(), await order()]
    await setMetadata(customer, METADATA)

    const { id, items } = kept.partOf(a)
    const path = `/admin/orders/${id}`
    const captured = await post(admin, `/admin/orders/${kept.id}/capture`)
    expect([captured.order.paid_total, captured.omitted_fields]).toEqual([1650, ["metadata"]])
    expect(captured.order.customer).toMatchObject({
      email: customer.email,
      omitted_fields: ["metadata"],
    })
    expect(captured.order.customer).not.toHaveProperty("metadata")

    const packed = await post(a.staff, `${path}/fulfillment`, {
      items: [{ item_id: items[0].id, quantity: 1 }],
    })
    const fulfillment_id = packed.order.fulfillments[0].id
    const shipped = await post(a.staff, `${path}/shipment`, { fulfillment_id })
    expect(shipped.order.fulfillment_status).toBe("shipped")
    const refunded = await post(a.staff, `${path}/refund`, { amount: 500, reason: "other" })
    expect([refunded.order.total, refunded.order.refunded_total]).toEqual([1650, 500])
    const ended = await post(a.staff, `/admin/orders/${canceled.partOf(a).id}/cancel`)
    expect(ended.order.status).toBe("canceled")

    const renamed = await post(client, "/store/customers/me", { first_name: "Ann" })
    expect([renamed.customer.first_name, renamed.omitted_fields]).toEqual(["Ann", ["metadata"]])
    expect(
      await query(`SELECT metadata = ${METADATA} AS is_whole FROM customer WHERE id = $1`, [
        customer.id,
      ]),
    ).toEqual([{ is_whole: true }])
    await setMetadata(customer, "NULL")
  })

  test("changes and completes a cart whose products have 24 MB of descriptions", async () => {
    const { client } = market
    const product = await newProduct(a.staff, {
      variants: Array.from({ length: 24 }, (_, n) => ({
        title: `${n}`,
        inventory_quantity: 9,
        options: [{ value: `${n}` }],
        prices: [{ currency_code: region.currency_code, amount: 100 }],
      })),
    })
    const lines = product.variants.map((variant) => [{ ...a, variant }, 1])
    const cart = await newCart(region, lines, { client })
    const path = `/store/carts/${cart.id}`
    await post(a.staff, `/admin/products/${product.id}`, { description: "d".repeat(1_000_000) })

    const changed = await post(client, `${path}/line-items/${cart.items[0].id}`, { quantity: 2 })
    expect([changed.cart.subtotal, changed.omitted_fields]).toEqual([2500, ["description"]])
    expect((await client.get(path)).cart.subtotal).toBe(2500)
    await post(client, `${path}/shipping-methods`, { option_id: a.option.id })
    await post(client, `${path}/payment-sessions`)
    expect((await post(client, `${path}/complete`)).data.total).toBe(3300)
    expect(
      await query("SELECT length(description) FROM product WHERE id = $1", [product.id]),
    ).toEqual([{ length: 1_000_000 }])
  })

  test("gets a 400 that names the cause once it would read far more", async () => {
    const { customer, client } = await newCustomer(market.server.url)
    const { id } = await buy(region, [[a, 1]], { client, email: customer.email })
    const refusal = async (caller: Client, path, body = {}) => {
      const answer = await caller.try("POST", path, body, headers())
      return `${answer.status} ${answer.body.message}`
    }
    await setMetadata(customer, "jsonb_build_object('a', repeat('x', 127000000))")
    expect(await refusal(client, "/store/customers/me", { first_name: "Ann" })).toMatch(
      /^400 .* over 60 MiB/,
    )
    expect(await refusal(admin, `/admin/orders/${id}/capture`)).toMatch(/^400 .* over 120 MiB/)
    await setMetadata(customer, "NULL")
    expect((await client.get("/store/customers/me")).customer.first_name).toBe("Test")
  })
})

test("an order's invoice is issued whole and opens, whatever its customer and lines hold", async () => {
  const { customer, client } = await newCustomer(market.server.url)
  const purchase = await buy(region, [[a, 1]], { client, email: customer.email })
  const { id } = purchase.partOf(a)
  await query(`UPDATE line_item SET title = repeat('t', ${SIZE}) WHERE order_id = $1`, [id])
  await setMetadata(customer, METADATA)

  expect(await a.staff.status("GET", `/admin/orders/${id}/invoice`)).toBe(200)
  const [invoice] = (await a.staff.get(`/admin/orders/${id}/invoices`)).invoices
  for (const [reader, path] of [
    [admin, `/admin/invoices/${invoice.id}`],
    [client, `/store/orders/${purchase.id}/invoices/${invoice.id}`],
  ]) {
    const page = await reader.get(path)
    expect([page.length > SIZE, page.includes("Too large")]).toEqual([true, false])
  }
  expect((await a.staff.get(`/admin/orders/${id}`)).order.total).toBe(1650)
})

test("the ledger agrees with the orders", async () => {
  expect(await market.reconcile()).toMatchObject({ code: 0 })
})
