import qs from "qs"
import { Client, shopper } from "../../support/client"
import { sql } from "../../support/database"
import {
  idsOf,
  newDiscount,
  newProduct,
  newRegion,
  newShippingOption,
} from "../../support/fixtures"
import { inside } from "../../support/inside"
import { startMarketplace } from "../../support/money"
import { startServer } from "../../support/process"
import {
  ADDRESS,
  buy,
  linesOfX,
  newCart,
  newCustomer,
  newGiftCard,
  newSeller,
  refund,
  sellerIncludingTax,
  ship,
  twoSellers,
} from "../../support/shopping"
import { dice, randomCatalogue, WORDS } from "./random-catalogue"

const QUERIES = 100
const ORDERS = [
  "title",
  "-title",
  "handle",
  "-id",
  "created_at",
  "-created_at",
  "price",
  "-variants.prices.amount",
]
const FIELDS = [
  "title",
  "handle",
  "thumbnail",
  "store_id",
  "custom_fields",
  "metadata",
  "updated_at",
  "weight",
]
const EXPANDS = [
  ...[
    "variants",
    "variants,variants.prices",
    "variants,variants.options",
    "options",
    "options,options.values",
  ],
  ...["images", "tags", "collection", "type", "profiles", "store", "sales_channels"],
]

let market, medusa, database, regions, shoppers, carts, store
beforeAll(async () => {
  market = await startMarketplace()
  const { admin, client, server } = market
  // As a superuser, whom no row-level policy binds.
  database = new URL(new URL(server.databaseUrl).pathname, process.env.TEST_DATABASE_URL).href
  medusa = await startServer({ ...market.env, FAST_PATH: "off" }, { cwd: server.cwd })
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
afterAll(() => Promise.all([market?.server.stop(), medusa?.stop()]))

function randomPath({ below, pick, oneIn, some }, tables) {
  const any = (table) => pick(tables[table]).id
  const few = (table) => Array.from({ length: 1 + below(2) }, () => any(table))
  const filters = [
    () => ({ store_id: pick([any("store"), any("store"), few("store"), store.id]) }),
    () => ({ id: pick([any("product"), few("product")]) }),
    () => ({ handle: any("product") }),
    () => ({ q: pick(WORDS).toLowerCase() }),
    () => ({ q: `${pick(WORDS)} ${pick(WORDS)}` }),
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
  const shape = {
    ...pick(pricing),
    ...(oneIn(3) && { fields: [pick(FIELDS), ...some(FIELDS)].join() }),
    ...(oneIn(3) && { expand: some(EXPANDS).join() }),
  }
  if (oneIn(4)) return `/store/products/${any("product")}?${qs.stringify(shape)}`
  const query = {
    ...(oneIn(4) ? {} : pick(filters)()),
    ...(oneIn(5) && pick(filters)()),
    ...shape,
    ...(oneIn(2) && { order: pick(ORDERS) }),
    ...(oneIn(4) && { offset: below(6) }),
    limit: pick([1, 8, 16]),
  }
  return `/store/products?${qs.stringify(query)}`
}

/** Medusa gives these lists in whatever order its query's plan does. */
const UNORDERED = [
  "images",
  "tags",
  "options",
  "values",
  "profiles",
  "sales_channels",
  "tax_rates",
].concat([
  "items",
  "shipping_methods",
  "tax_lines",
  "adjustments",
  "countries",
  "payment_providers",
  "discounts",
])
const parse = ({ text }) =>
  JSON.parse(text, (key, value) =>
    Array.isArray(value) && UNORDERED.includes(key)
      ? value.sort((a, b) => String(a.id).localeCompare(String(b.id)))
      : value,
  )

/** Asks both servers, expects one answer, and returns that of the fast path. */
async function same(client, path, headers) {
  const [fast, core] = await Promise.all(
    [client, new Client(client.headers, medusa.url)].map((each) =>
      each.try("GET", path, undefined, headers),
    ),
  )
  expect(core.headers.has("server-timing")).toBe(false)
  expect([decodeURI(path), headers, fast.status, parse(fast)]).toEqual([
    decodeURI(path),
    headers,
    core.status,
    parse(core),
  ])
  return fast
}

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
    const path = randomPath(roll, tables)
    const client = roll.oneIn(2) ? market.client : roll.pick(shoppers).client
    const key = roll.oneIn(4) && {
      "x-publishable-api-key": roll.pick(tables.publishable_api_key).id,
    }
    const fast = await same(client, path, key)
    seen.fast += fast.headers.has("server-timing")
    expect([path, fast.headers.has("server-timing")]).toEqual([path, fast.status === 200])
    seen.products += fast.body.products?.length ?? 0
    seen.onSale += fast.text.includes('"calculated_price_type":"sale"')
  }
  expect(seen.fast).toBeGreaterThan(QUERIES * 0.75)
  expect(seen.products).toBeGreaterThan(QUERIES * 2)
  expect(seen.onSale).toBeGreaterThan(0)

  const [[region], [shown], [category], collections] = [
    regions,
    tables.store.slice(1),
    tables.product_category,
    tables.product_collection,
  ]
  for (const path of [
    ...["regions", "regions?limit=2&offset=1", `regions/${region.id}`],
    ...[
      "collections",
      `collections?handle[]=${collections[0].id}`,
      ...collections.map(({ id }) => `collections/${id}`),
    ],
    ...[
      "product-categories",
      "product-categories?parent_category_id=null",
      `product-categories?handle=${category.id}`,
    ],
    ...[
      "stores",
      "stores?limit=3&offset=1",
      `stores?handle=${shown.id}`,
      `stores?id=${store.id}`,
      ...tables.store.map(({ id }) => `stores/${id}`),
    ],
  ]) {
    const fast = await same(market.client, `/store/${path}`)
    expect([path, fast.headers.has("server-timing")]).toEqual([path, fast.status === 200])
  }
})

test("a search's prices, and its order by price, are those that a cart would charge", async () => {
  let compared = 0
  for (const [index, region] of regions.entries()) {
    const { client } = shoppers[index]
    const search = async (query) =>
      (await client.get(`/store/search?region_id=${region.id}&limit=200&${query}`)).hits
    const hits = await search("order=price")
    const prices = hits.map(({ price }) => price.min)
    expect(prices).toEqual(prices.toSorted((a, b) => (a ?? 1e9) - (b ?? 1e9)))
    const listed = await client.get(
      `/store/products?region_id=${region.id}&limit=200&order=price&fields=id&expand=`,
    )
    expect(listed.products.map(({ id }) => hits.find((hit) => hit.id === id).price.min)).toEqual(
      prices,
    )
    expect(idsOf(await search("price_max=1000"))).toEqual(
      idsOf(hits.filter(({ price }) => price.min !== null && price.min <= 1000)),
    )

    const all = await client.get("/store/search?limit=200")
    expect(all.facets.stores.map(({ id, count }) => [id, count]).sort()).toEqual(
      [...new Set(all.hits.map(({ store }) => store.id))]
        .map((id) => [id, all.hits.filter(({ store }) => store.id === id).length])
        .sort(),
    )

    const single = hits
      .filter(({ price, in_stock }) => in_stock && price.min !== null && price.min === price.max)
      .slice(0, 8)
    for (const { id, price } of single) {
      const { product } = await client.get(`/store/products/${id}`)
      const items = [{ variant_id: product.variants[0].id, quantity: 1 }]
      const { body } = await client.try("POST", "/store/carts", { region_id: region.id, items })
      if (!body.cart) continue
      expect([id, body.cart.items[0].unit_price]).toEqual([id, price.min])
      compared++
    }
  }
  expect(compared).toBeGreaterThan(10)
})

test("carts, orders and staff's lists are read as TypeORM reads them", async () => {
  const { admin, client } = market
  const x = await twoSellers(admin)
  const codes = [await newDiscount(x.a.staff, x.region, { type: "percentage", value: 10 })]
  const giftCards = [await newGiftCard(admin, x.region, 500)]
  const purchase = await buy(x.region, linesOfX(x), { client, codes, giftCards })
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(x.a.staff, purchase.partOf(x.a))
  await refund(x.b.staff, purchase.partOf(x.b), 100)
  const cart = await newCart(x.region, linesOfX(x), { client, codes })
  const { region, seller } = await sellerIncludingTax(admin, {
    tax_rate: 19,
    price: 999,
    shipping: 495,
  })
  await buy(region, [[seller, 3]], {
    client,
    codes: [await newDiscount(admin, region, { type: "fixed", value: 333 })],
  })
  await admin.delete(`/admin/discounts/${codes[0].id}`)
  await x.b.staff.delete(`/admin/products/${x.b.product.id}`)

  const orders =
    "/admin/orders?expand=customer,shipping_address,sales_channel&fields=id,status,display_id,total"
  const products =
    "/admin/products?fields=id,title&expand=variants,options,variants.prices,collection,tags,images,sales_channels"
  const dashboard =
    "/admin/products?is_giftcard=false&fields=id,title,thumbnail,status,store_id&expand=variants"
  for (const [who, ...paths] of [
    [
      client,
      `/store/carts/${cart.id}`,
      `/store/carts/${purchase.cart_id}`,
      `/store/orders/${purchase.id}`,
    ],
    [
      admin,
      `/admin/orders/${purchase.id}`,
      "/admin/orders",
      orders,
      "/admin/products?limit=20",
      products,
      "/admin/variants",
    ],
    [seller.staff, orders, products, dashboard],
    [
      x.a.staff,
      `/admin/orders/${purchase.partOf(x.a).id}`,
      orders,
      products,
      "/admin/shipping-options",
      "/admin/store",
    ],
    [
      x.b.staff,
      `/admin/orders/${purchase.partOf(x.b).id}`,
      orders,
      "/admin/orders",
      "/admin/regions",
      "/admin/customers",
    ],
  ]) {
    for (const path of [orders, products, dashboard].filter(
      (each) => who !== admin && paths.includes(each),
    ))
      expect([path, (await same(who, path)).headers.has("server-timing")]).toEqual([path, true])
    for (const path of paths) expect([path, (await same(who, path)).status]).toEqual([path, 200])
  }
})

/** Two carts differ in their ids and times alone. */
const alike = (body) =>
  parse({
    text: JSON.stringify(body)
      .replace(/"(cart|item|sm|ps|pay|addr|order|cus|litl|smtl|lia)_\w{26}"/g, '"$1"')
      .replace(/"\d{4}-[\d-]+T[\d:.]+Z"/g, '"time"')
      .replace(/"(purchase_display_id|display_id|inventory_quantity)":\d+/g, '"$1":0'),
  })

test("each step from a new cart to its order gives the JSON of Medusa's routes", async () => {
  const region = await newRegion(market.admin)
  const seller = await newSeller(market.admin, region)
  const unpriced = await newProduct(seller.staff, { currency: "eur" })
  const { code } = await newDiscount(seller.staff, region, { type: "percentage", value: 10 })
  const express = await newShippingOption(seller.staff, region, 900)
  const abroad = await newShippingOption(seller.staff, await newRegion(market.admin), 100)
  const stranger = await newSeller(market.admin, region)
  const line = { variant_id: seller.variant.id, quantity: 2 }
  const steps = [
    ["/line-items", line],
    ["/line-items", { variant_id: unpriced.variant.id, quantity: 1 }],
    ["/line-items", { ...line, quantity: 99 }],
    ["", { email: "alike@example.com", shipping_address: ADDRESS, discounts: [{ code }] }],
    ["/shipping-methods", { option_id: seller.option.id }],
    ["/shipping-methods", { option_id: abroad.id }],
    ["/shipping-methods", { option_id: stranger.option.id }],
    ["/shipping-methods", {}],
    ["/payment-sessions", {}],
    ["/shipping-methods", { option_id: express.id, data: { door: "back" } }],
    ["/line-items", line],
    ["/complete", {}],
  ]
  const shop = async (client) => {
    const { cart } = await client.post("/store/carts", { region_id: region.id })
    const answers = []
    for (const [path, body] of steps) {
      const answer = await client.try("POST", `/store/carts/${cart.id}${path}`, body)
      answers.push([path, answer.status, alike(answer.body)])
    }
    await sql("UPDATE discount SET usage_count = 0 WHERE code = upper($1)", [code], database)
    return answers
  }
  const fast = await shop(market.client)
  expect(fast.map(([, status]) => status)).toEqual([
    200, 400, 400, 200, 200, 400, 400, 400, 200, 200, 200, 200,
  ])
  expect(fast).toEqual(await shop(shopper(medusa.url)))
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

test("adding a line gives Medusa's answer, and its key replays it", async () => {
  const { a, b, region } = await twoSellers(market.admin)
  const fill = async (client) => {
    const { id } = await newCart(region, [[a, 1]], { client, email: "same@example.com" })
    const add = ({ variant }, quantity, headers) =>
      client.try(
        "POST",
        `/store/carts/${id}/line-items`,
        { variant_id: variant.id, quantity },
        headers,
      )
    const answers = [await add(b, 1), await add(a, 2), await add(a, 1000)]
    answers.push(await add(a, 2, { "idempotency-key": answers[1].headers.get("idempotency-key") }))
    const blank = (text) => text.replace(/"(cart|item|addr|sm|ps)_0\w+"|"\d{4}-[\d:.T-]+Z"/g, '""')
    return answers.map(({ status, text }) => [
      status,
      JSON.parse(blank(JSON.stringify(parse({ text })))),
    ])
  }
  const [fast, core] = [await fill(market.client), await fill(shopper(medusa.url))]
  expect(fast).toEqual(core)
  expect(fast.map(([status, { cart }]) => [status, cart?.subtotal])).toEqual([
    [200, 4000],
    [200, 6000],
    [400, undefined],
    [200, 6000],
  ])
})
