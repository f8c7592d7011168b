import fs from "node:fs"
import pg from "pg"
import { PASSWORD, startMarkethall } from "./servers.mjs"

const SYLLABLES = "ba ko mi lu ren tas vo che ni dor".split(" ")

/** A thousand made-up words, for titles and for searches. */
export const WORDS = SYLLABLES.flatMap((a) =>
  SYLLABLES.flatMap((b) => SYLLABLES.map((c) => a + b + c)),
)

const SHOPPERS = 8
export const STAFF = "staff@example.com"

export async function sql(url, text) {
  const client = new pg.Client(url)
  await client.connect()
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end())
}

export async function addStores(url, first, last) {
  const values = { first, last, words: `'{${WORDS}}'` }
  const script = fs.readFileSync(new URL("catalogue.sql", import.meta.url), "utf8")
  await sql(
    url,
    script.replace(/:(first|last|words)\b/g, (_, name) => values[name]),
  )
  await sql(url, "TRUNCATE catalogue_change")
  await sql(url, "VACUUM ANALYZE")
  await sql(url, "CHECKPOINT")
}

/** The requests of one checkout, as a storefront makes them, of one line from each of three stores. Returns the order's id. */
export async function checkOut({ call }, { region, lines }) {
  const { cart } = await call("/store/carts", { region_id: region })
  const path = `/store/carts/${cart.id}`
  for (const { variant_id } of lines) await call(`${path}/line-items`, { variant_id, quantity: 1 })
  const address = {
    first_name: "A",
    last_name: "Shopper",
    address_1: "1 Street",
    city: "Town",
    country_code: "us",
  }
  await call(path, { email: `${cart.id}@example.com`, shipping_address: address })
  for (const { store_id } of lines)
    await call(`${path}/shipping-methods`, { option_id: `so_${store_id}` })
  await call(`${path}/payment-sessions`, {})
  const { type, data } = await call(`${path}/complete`, {})
  if (type !== "order") throw new Error("The cart did not become an order")
  return data.id
}

/** As many at a time as there are baskets. */
const placeOrders = (server, baskets, count) =>
  Promise.all(
    baskets.map(async (basket) => {
      for (let done = 0; done < count / baskets.length; done++) await checkOut(server, basket)
    }),
  )

/**
 * Fills a new database with 200 stores, and gives the first of them a login and 32 orders.
 * Returns a basket for each shopper, with products of its own from the first three stores.
 */
export async function buildMarketplace(folder, DATABASE_URL, root) {
  const server = await startMarkethall(folder, { DATABASE_URL }, root)
  try {
    const admin = await server.signIn("admin@example.com")
    const providers = { payment_providers: ["manual"], fulfillment_providers: ["manual"] }
    const { region } = await server.call(
      "/admin/regions",
      { name: "US", currency_code: "usd", tax_rate: 10, countries: ["us"], ...providers },
      admin,
    )
    await server.call("/admin/commission-rules", { rate: 10 }, admin)
    await addStores(DATABASE_URL, 0, 199)
    await server.call(
      "/admin/users",
      { email: STAFF, password: PASSWORD, store_id: "store_0" },
      admin,
    )
    const lines = await sql(
      DATABASE_URL,
      `SELECT id AS variant_id, store_id FROM product_variant, generate_series(0, ${SHOPPERS - 1}) shopper, generate_series(0, 2) store
       WHERE sku = 'SKU-' || 100 * store + shopper || '-S' ORDER BY shopper, store`,
    )
    const baskets = Array.from({ length: SHOPPERS }, (_, n) => ({
      region: region.id,
      lines: lines.slice(3 * n, 3 * n + 3),
    }))
    await placeOrders(server, baskets, 32)
    await server.call("/store/search?limit=1")
    await sql(DATABASE_URL, "VACUUM ANALYZE")
    return baskets
  } finally {
    await server.stop()
  }
}

/** Returns the copy's address. */
export async function copyDatabase(controlUrl, name, copy) {
  await sql(controlUrl, `CREATE DATABASE ${copy} TEMPLATE ${name}`)
  return new URL(`/${copy}`, controlUrl).href
}

/** A copy without Markethall's triggers, whose first store is the one that plain Medusa takes for its own. */
export async function copyForPlainMedusa(controlUrl, name) {
  const url = await copyDatabase(controlUrl, name, `${name}_plain`)
  await sql(url, "DROP FUNCTION markethall_log_change, markethall_inherit_store CASCADE")
  await sql(
    url,
    "DROP FUNCTION markethall_stale_by_store, markethall_stale_by_order, markethall_stale_by_line_item CASCADE",
  )
  return url
}

/** Each table that an order's list reads, with the columns that hold the ids of what is copied. */
const COPIED = {
  order: ["id", "parent_order_id"],
  order_share: ["order_id"],
  markethall_order_amounts: ["order_id"],
  line_item: ["id", "order_id", "parent_item_id"],
  line_item_tax_line: ["id", "item_id"],
  shipping_method: ["id", "order_id"],
  shipping_method_tax_line: ["id", "shipping_method_id"],
  settlement: ["id", "order_id"],
}

/** Adds so many copies of every order, each older than the last. */
export async function multiplyOrders(url, copies) {
  for (const [table, ids] of Object.entries(COPIED)) {
    const changes = ids.map((column) => `'${column}', original.${column} || '_' || n`)
    const isOrdered = table.endsWith("tax_line")
      ? `${ids[1]} IN (SELECT id FROM ${table.replace("_tax_line", "")} WHERE order_id IS NOT NULL)`
      : `${table === "order" ? "id" : "order_id"} IS NOT NULL`
    await sql(
      url,
      `INSERT INTO "${table}" SELECT copy.* FROM "${table}" original, generate_series(1, ${copies}) n,
         jsonb_populate_record(original, jsonb_build_object(${changes}, 'cart_id', NULL, 'created_at', now() - n * interval '1 day')) copy
       WHERE original.${isOrdered}`,
    )
  }
}
