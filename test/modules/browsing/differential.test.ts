import qs from "qs"
import { sql } from "../../support/database"
import { newRegion } from "../../support/fixtures"
import { inside } from "../../support/inside"
import { startMarketplace } from "../../support/money"
import { newCustomer } from "../../support/shopping"
import { WORDS, dice, randomCatalogue } from "./random-catalogue"

const QUERIES = 70
const ORDERS = ["title", "-title", "handle", "-id", "created_at", "-created_at"]
// True of every product, and not covered by the fast path.
const THROUGH_MEDUSA = "created_at[gt]=1970-01-01"

let market, database, regions, shoppers, carts, store
beforeAll(async () => {
  market = await startMarketplace()
  const { admin, client, server } = market
  // As a superuser, whom no row-level policy binds.
  database = new URL(new URL(server.databaseUrl).pathname, process.env.TEST_DATABASE_URL).href
  await admin.post("/admin/store", { currencies: ["usd", "eur", "jpy"] })
  regions = [
    await newRegion(admin, { currency_code: "usd", tax_rate: 8.25 }),
    await newRegion(admin, { currency_code: "eur", tax_rate: 19, includes_tax: true }),
    await newRegion(admin, { currency_code: "eur", tax_rate: 0 }),
    await newRegion(admin, { currency_code: "jpy" }),
  ]
  await admin.post(`/admin/regions/${regions[3].id}`, { automatic_taxes: false })
  shoppers = await Promise.all([0, 1, 2, 3].map(() => newCustomer(server.url)))
  carts = await Promise.all(regions.map(({ id }) => client.post("/store/carts", { region_id: id })))
  ;({ store } = await admin.get("/admin/store"))
})
afterAll(() => market?.server.stop())

function randomQuery({ below, pick, oneIn }, tables) {
  const any = (table) => pick(tables[table]).id
  const few = (table) => Array.from({ length: 1 + below(2) }, () => any(table))
  const filters = [
    () => ({ store_id: pick([any("store"), any("store"), few("store"), store.id]) }),
    () => ({ id: pick([any("product"), few("product")]) }),
    () => ({ handle: any("product") }),
    () => ({ q: pick(WORDS).toLowerCase() }),
    () => ({ is_giftcard: oneIn(2) }),
    () => ({ collection_id: few("product_collection") }),
    () => ({ type_id: few("product_type") }),
    () => ({ tags: few("product_tag") }),
    () => ({ category_id: few("product_category"), include_category_children: oneIn(2) }),
    () => ({ sales_channel_id: few("sales_channel") }),
  ]
  const pricing = [
    {},
    { currency_code: pick(["usd", "eur", "gbp"]) },
    { cart_id: pick(carts).cart.id },
    { region_id: pick(regions).id, currency_code: "usd" },
    ...regions.map(({ id }) => ({ region_id: id })),
  ]
  return {
    ...(oneIn(4) ? {} : pick(filters)()),
    ...(oneIn(5) && pick(filters)()),
    ...pick(pricing),
    ...(oneIn(2) && { order: pick(ORDERS) }),
    ...(oneIn(4) && { offset: below(6) }),
    limit: pick([1, 8, 16]),
  }
}

/** Medusa gives these lists in whatever order its query's plan does. */
const UNORDERED = ["images", "tags", "options", "values", "profiles", "sales_channels", "tax_rates"]
const parse = ({ text }) =>
  JSON.parse(text, (key, value) =>
    value && UNORDERED.includes(key) ? value.sort((a, b) => a.id.localeCompare(b.id)) : value,
  )

test.each([1, 2, 3])("random catalogue %i: the fast path gives Medusa's JSON", async (seed) => {
  await sql("UPDATE currency SET includes_tax = $1 WHERE code = 'eur'", [seed === 2], database)
  const tables = await randomCatalogue(database, seed, {
    regions,
    customers: shoppers.map(({ customer }) => customer.id),
    defaultChannel: store.default_sales_channel_id,
  })
  const roll = dice(seed + 100)
  const seen = { fast: 0, products: 0, onSale: 0 }

  for (let count = 0; count < QUERIES; count++) {
    const path = `/store/products?${qs.stringify(randomQuery(roll, tables), { encode: true })}`
    const client = roll.oneIn(2) ? market.client : roll.pick(shoppers).client
    const key = roll.oneIn(4) && {
      "x-publishable-api-key": roll.pick(tables.publishable_api_key).id,
    }
    const [fast, core] = await Promise.all(
      [path, `${path}&${THROUGH_MEDUSA}`].map((each) => client.try("GET", each, undefined, key)),
    )
    expect(core.headers.has("server-timing")).toBe(false)
    expect([decodeURI(path), key, fast.status, parse(fast)]).toEqual([
      decodeURI(path),
      key,
      core.status,
      parse(core),
    ])
    seen.fast += fast.headers.has("server-timing")
    seen.products += fast.body.products?.length ?? 0
    seen.onSale += fast.text.includes('"calculated_price_type":"sale"')
  }
  expect(seen.fast).toBeGreaterThan(QUERIES * 0.9)
  expect(seen.products).toBeGreaterThan(QUERIES * 2)
  expect(seen.onSale).toBeGreaterThan(0)
})

test("the dashboard's products carry the prices that Medusa's pricing gives them", async () => {
  const [ours, medusas] = await inside(market.env, ({ services, load, asSystem }) =>
    asSystem("test", async () => {
      const { productService, pricingService } = services
      const { prototype } = load("node_modules/@medusajs/medusa").PricingService
      const list = () =>
        productService.list({}, { relations: ["variants.prices"], order: { id: "ASC" } })
      return [
        await pricingService.setAdminProductPricing(await list()),
        await prototype.setAdminProductPricing.call(pricingService, await list()),
      ]
    }),
  )
  expect(ours.length).toBeGreaterThan(80)
  expect(ours).toEqual(medusas)
})
