import { shopper, superAdmin } from "../support/client"
import { migratedDatabase, sql } from "../support/database"
import { newDiscount } from "../support/fixtures"
import { STOREFRONT_ROUTES } from "../support/policies"
import { startServer } from "../support/process"
import {
  ADDRESS,
  buy,
  newCart,
  newCustomer,
  newGiftCard,
  ship,
  twoSellers,
} from "../support/shopping"

const ID = /\b(addr|cart|cus|disc|gift|item|order|pay|ps|sm)_[0-9A-Z]{26}\b/g
const HOME = { ...ADDRESS, country_code: "us", postal_code: "1" }

/** The kinds of id that a place of this name could be made to take. */
const KINDS = [
  [/address/, ["addr"]],
  [/customer/, ["cus"]],
  [/order|^:id$/, ["order"]],
  [/line_id|item_id/, ["item"]],
  [/session/, ["ps", "pay"]],
  [/cart|^:id$/, ["cart"]],
  [/code/, ["disc", "gift"]],
]

let server, region, a, victims, secrets, known, before
beforeAll(async () => {
  const env = {
    DATABASE_URL: await migratedDatabase(),
    DEMO_DATA: "false",
    GUEST_ORDER_LOOKUP: "on",
  }
  server = await startServer(env)
  const admin = await superAdmin(server.url)
  const shop = await twoSellers(admin, { countries: ["us"] })
  ;({ region, a } = shop)
  const both = [
    [a, 2],
    [shop.b, 1],
  ]
  const card = await newGiftCard(admin, region, 100)
  const code = await newDiscount(admin, region, { type: "fixed", value: 100 })
  const { client, customer } = await newCustomer(server.url)
  const book = await client.post("/store/customers/me/addresses", { address: HOME })
  const [{ id: saved }] = book.customer.shipping_addresses
  const own = { client, email: customer.email, shipping_address: saved, billing_address: saved }
  victims = [
    await buy(region, both, { ...own, codes: [code] }),
    await buy(region, both, { client: shopper(server.url), giftCards: [card] }),
  ]
  for (const purchase of victims) {
    await admin.post(`/admin/orders/${purchase.id}/capture`)
    await ship(a.staff, purchase.partOf(a))
  }
  const open = await newCart(region, both, own)
  secrets = [card.code, code.code, saved, open.id, ...victims.map(({ cart_id }) => cart_id)]
  known = await learn()
  before = await rows()
})
afterAll(() => server?.stop())

/** Every row of the tables that shoppers and stores own, as text. */
async function rows() {
  const tables = await sql(
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public'
       AND tablename NOT IN ('markethall_outbox', 'catalogue_change', 'product_variant', 'product_search', 'search_stale')`,
    [],
    server.databaseUrl,
  )
  const all = tables.map(
    ({ tablename }) => `SELECT '${tablename}' || t::text AS row FROM "${tablename}" t`,
  )
  return (await sql(all.join(" UNION ALL "), [], server.databaseUrl)).map(({ row }) => row)
}

/** Follows ids from the store's own dashboard through the storefront, until no new one turns up. */
async function learn() {
  const { orders } = await a.staff.get("/admin/orders")
  const texts = await Promise.all(orders.map(({ id }) => a.staff.get(`/admin/orders/${id}`)))
  texts.push(await a.staff.get("/admin/customers"))
  const known = new Set(JSON.stringify(texts).match(ID))
  for (const id of known) {
    for (const path of [
      `orders/${id}`,
      `orders/${id}?expand=cart,payments,children,customer`,
      `carts/${id}`,
    ]) {
      const { text } = await shopper(server.url).try("GET", `/store/${path}`)
      for (const found of text.match(ID) ?? []) known.add(found)
    }
  }
  return [...known]
}

/** A body with the id at a path such as `items.item_id`, and with what the routes need besides. */
function bodyWith(place, id, route) {
  const [name, inner] = place.split(".")
  const value = inner ? [{ [inner]: id, quantity: 1 }] : name.endsWith("_ids") ? [id] : id
  const needs = {
    "/store/returns": { order_id: victims[0].id, items: [] },
    "/store/swaps": { order_id: victims[0].id, return_items: [], additional_items: [] },
  }
  return { ...needs[route], [name]: value }
}

function callsWith(known, ownCart) {
  return STOREFRONT_ROUTES.flatMap(({ method, path, ids = {} }) =>
    Object.keys(ids).flatMap((place) => {
      const kinds = KINDS.flatMap(([name, prefixes]) => (name.test(place) ? prefixes : []))
      const isInPath = place.startsWith(":")
      if (isInPath ? !path.includes(place) : place.startsWith("?") !== (method === "GET")) return []
      return known
        .filter((id) => kinds.includes(id.split("_")[0]))
        .map((id) => {
          const filled = path
            .replace(isInPath ? place : "\0", id)
            .replace(":id", ownCart.id)
            .replace(/:\w+/g, "manual")
          if (method === "GET") return [method, isInPath ? filled : `${filled}${place}=${id}`]
          const change = path.includes("addresses") ? { city: "Elsewhere" } : { quantity: 9 }
          return [method, filled, isInPath ? change : bodyWith(place, id, path)]
        })
    }),
  )
}

async function expectNoHarm(isTried) {
  const faults = []
  let count = 0
  for (const client of [shopper(server.url), (await newCustomer(server.url)).client]) {
    const calls = callsWith(known, await newCart(region, [[a, 1]], { client })).filter(isTried)
    count += calls.length
    for (const call of calls) {
      const { status, text } = await client.try(...call)
      if (status >= 500 || secrets.some((secret) => text.includes(secret))) {
        faults.push(`${JSON.stringify(call)}: ${status} ${text.slice(0, 200)}`)
      }
    }
    // Whatever address it has got hold of, it now edits.
    await client.try("POST", "/store/customers/me", {
      billing_address: { ...HOME, city: "Elsewhere" },
    })
  }
  expect(count).toBeGreaterThan(1000)
  expect(faults).toEqual([])
  const after = new Set(await rows())
  expect(before.filter((row) => !after.has(row))).toEqual([])
}

describe("a store, as a guest or a shopper, with every id that it can learn", () => {
  test("can only ask for a return, which the shopper is mailed, with GUEST_ORDER_LOOKUP on", async () => {
    expect(known).toEqual(
      expect.arrayContaining(victims.flatMap(({ id, customer_id }) => [id, customer_id])),
    )
    await expectNoHarm(([, path]) => path !== "/store/returns")
  })

  test("changes nobody's rows with it off", async () => {
    await server.stop()
    server = await startServer({ DATABASE_URL: server.databaseUrl, GUEST_ORDER_LOOKUP: "off" })
    await expectNoHarm(() => true)
  })
})
