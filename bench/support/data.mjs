import fs from "node:fs"
import pg from "pg"
import { PASSWORD, startMarkethall } from "./servers.mjs"

const SYLLABLES = "ba ko mi lu ren tas vo che ni dor".split(" ")

/** A thousand made-up words, for titles and for searches. */
export const WORDS = SYLLABLES.flatMap((a) =>
  SYLLABLES.flatMap((b) => SYLLABLES.map((c) => a + b + c)),
)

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

/** The requests of one checkout, as a storefront makes them, of one line from each of three stores. */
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
  const started = performance.now()
  const { type } = await call(`${path}/complete`, {})
  if (type !== "order") throw new Error("The cart did not become an order")
  return performance.now() - started
}

/** Fills a new database with 200 stores, and gives the first of them a login and 30 orders. */
export async function buildMarketplace(folder, DATABASE_URL) {
  const server = await startMarkethall(folder, { DATABASE_URL })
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
      "SELECT id AS variant_id, store_id FROM product_variant WHERE sku IN ('SKU-0-S', 'SKU-100-S', 'SKU-200-S')",
    )
    const basket = { region: region.id, lines }
    for (let count = 0; count < 30; count++) await checkOut(server, basket)
    await sql(DATABASE_URL, "ANALYZE")
    return basket
  } finally {
    await server.stop()
  }
}

/** A copy without Markethall's triggers, whose first store is the one that plain Medusa takes for its own. */
export async function copyForPlainMedusa(controlUrl, name) {
  await sql(controlUrl, `CREATE DATABASE ${name}_plain TEMPLATE ${name}`)
  const url = new URL(`/${name}_plain`, controlUrl).href
  await sql(url, "DROP FUNCTION markethall_log_change, markethall_inherit_store CASCADE")
  return url
}
