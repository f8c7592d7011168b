import qs from "qs"
import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { newProduct, newRegion, newStore, unique } from "../../support/fixtures"
import { buy, newCustomer, newSeller, setPrices } from "../../support/shopping"

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

const search = (query, client = shopper()) =>
  client.get(`/store/search?${qs.stringify({ region_id: region.id, ...query })}`)
const titles = async (query, client) => (await search(query, client)).hits.map(({ title }) => title)
/** Letters that no other test's products have. */
const word = () =>
  unique("w")
    .slice(2)
    .replace(/\d/g, (digit) => "ghjkmnpqvz"[digit])
const category = async (fields) =>
  (await admin.post("/admin/product-categories", { name: word(), is_active: true, ...fields }))
    .product_category

describe("words", () => {
  let store
  beforeAll(async () => {
    store = await newStore(admin, unique("Harbourside"))
    const made = (fields) => newProduct(store.staff, fields)
    await made({
      title: "Speckled Mug",
      variant: { sku: `${store.id}/MUG-1`, barcode: unique("40") },
    })
    await made({ title: "Crème Brûlée Dish", description: "Goes well with a <b>mug</b> of tea." })
    await made({
      title: "Saucer",
      subtitle: "For any mug",
      tags: [{ value: "tableware" }],
      type: { value: "Stoneware" },
    })
    await made({ title: "Men's T-Shirt", variant: { options: [{ value: "Turquoise" }] } })
    await made({ title: "手作りの湯呑み茶碗" })
    await made({ title: "The Who" })
    await made({ title: "Tea Pot Shelves 12oz", variant: { barcode: "saucer" } })
  })

  test.each([
    ["mugs", ["Speckled Mug", "Saucer", "Crème Brûlée Dish"], null],
    ["mug speckled", ["Speckled Mug"], null],
    ["the speckled mug", ["Speckled Mug"], null],
    ["CREME brulee", ["Crème Brûlée Dish"], null],
    ["mug spe", ["Speckled Mug"], null],
    ["specled", ["Speckled Mug"], "speckled"],
    ["spekcked mgu", ["Speckled Mug"], "speckled mug"],
    ["stoneware tableware", ["Saucer"], null],
    ["turquoise", ["Men's T-Shirt"], null],
    ["mens tshirt", ["Men's T-Shirt"], null],
    ["harbourside saucer", ["Saucer"], null],
    ["湯呑み", ["手作りの湯呑み茶碗"], null],
    ["碗", ["手作りの湯呑み茶碗"], null],
    ["手作り茶碗", ["手作りの湯呑み茶碗"], null],
    ["teapot shelf", ["Tea Pot Shelves 12oz"], null],
    ["12 oz", ["Tea Pot Shelves 12oz"], null],
    ["saucer", ["Saucer", "Tea Pot Shelves 12oz"], null],
    ["the who", ["The Who"], null],
    ["%", [], null],
    ["' & ! :* \\", [], null],
  ])("%s", async (q, expected, corrected_query) => {
    const found = await search({ q, store_id: [store.id] })
    expect([found.hits.map(({ title }) => title), found.corrected_query]).toEqual([
      expected,
      corrected_query,
    ])
  })

  test("a SKU and a barcode are found whole", async () => {
    const [{ sku, barcode }] = await sql(
      "SELECT sku, barcode FROM product_variant WHERE sku LIKE $1",
      [`${store.id}%`],
    )
    expect([await titles({ q: sku.toLowerCase() }), await titles({ q: barcode })]).toEqual([
      ["Speckled Mug"],
      ["Speckled Mug"],
    ])
  })

  test.each(["", "&created_at[gt]=1970-01-01"])(
    "q= on /store/products%s finds substrings in any order, without wildcards",
    async (more) => {
      const listed = async (q) =>
        (
          await shopper().get(
            `/store/products?store_id=${store.id}&q=${encodeURIComponent(q)}${more}`,
          )
        ).products.map(({ title }) => title)
      expect([
        await listed("eckle"),
        await listed("dish creme"),
        await listed("/mug-1"),
        await listed("men’s"),
        await listed("%"),
        await listed("M_g"),
      ]).toEqual([
        ["Speckled Mug"],
        ["Crème Brûlée Dish"],
        ["Speckled Mug"],
        ["Men's T-Shirt"],
        [],
        [],
      ])
    },
  )

  test("Medusa's search route answers from it", async () => {
    const body = { q: "specled", limit: 5, filter: { store_id: store.id }, hitsPerPage: 3 }
    const { hits, estimatedTotalHits } = await shopper().post("/store/products/search", body)
    expect([hits, estimatedTotalHits]).toMatchObject([
      [{ title: "Speckled Mug", handle: expect.any(String) }],
      1,
    ])
  })
})

test("each facet's counts ignore its own filter, and a category counts what is below it", async () => {
  const [a, b, q, parent] = [await newStore(admin), await newStore(admin), word(), await category()]
  const [child, hidden] = [
    await category({ parent_category_id: parent.id }),
    await category({ is_active: false }),
  ]
  const [red, blue] = [word(), word()]
  const first = await newProduct(a.staff, {
    title: q,
    tags: [{ value: red }],
    categories: [{ id: child.id }, { id: hidden.id }],
  })
  await newProduct(a.staff, { title: q, tags: [{ value: blue }], categories: [{ id: parent.id }] })
  await newProduct(b.staff, {
    title: q,
    tags: [{ value: red }],
    variant: { inventory_quantity: 0 },
  })

  const counts = async (filters) => {
    const { count, facets } = await search({ q, ...filters })
    return [
      count,
      Object.fromEntries(
        Object.values(facets)
          .flat()
          .map(({ name, count }) => [name, count]),
      ),
    ]
  }
  expect(await counts()).toEqual([
    3,
    { [a.name]: 2, [b.name]: 1, [parent.name]: 2, [child.name]: 1, [red]: 2, [blue]: 1 },
  ])
  expect(await counts({ store_id: [a.id], tags: [first.tags[0].id] })).toEqual([
    1,
    { [a.name]: 1, [b.name]: 1, [parent.name]: 1, [child.name]: 1, [red]: 1, [blue]: 1 },
  ])
  expect((await counts({ category_id: [parent.id] }))[0]).toBe(2)
  expect((await counts({ category_id: [hidden.id] }))[0]).toBe(0)
  expect(
    (await shopper().get(`/store/products/${first.id}?expand=categories`)).product.categories,
  ).toMatchObject([{ id: child.id }])
  expect((await counts({ in_stock: true }))[0]).toBe(2)
  expect((await counts({ rating_min: 1 }))[0]).toBe(0)
})

test("prices follow running sales and the shopper's groups, and no draft list", async () => {
  const q = word()
  const [cheap, dear] = [
    await newSeller(admin, region, { title: `${q} cheap`, price: 1000 }),
    await newSeller(admin, region, { title: `${q} dear`, price: 3000 }),
  ]
  const member = await newCustomer()
  const { customer_group } = await admin.post("/admin/customer-groups", { name: unique("Group") })
  await admin.post(`/admin/customer-groups/${customer_group.id}/customers/batch`, {
    customer_ids: [{ id: member.customer.id }],
  })
  const list = (amount, fields) =>
    admin.post("/admin/price-lists", {
      name: "List",
      description: "A list",
      type: "sale",
      status: "active",
      prices: [{ variant_id: dear.variant.id, currency_code: "usd", amount }],
      ...fields,
    })
  await list(1, { status: "draft" })
  await list(500, { customer_groups: [{ id: customer_group.id }] })
  const { price_list } = await list(2000)

  const shown = async (client, more) =>
    (await search({ q, order: "price", ...more }, client)).hits.map(({ price, signals }) => [
      price.min,
      price.original,
      signals.includes("sale"),
    ])
  expect(await shown()).toEqual([
    [1000, 1000, false],
    [2000, 3000, true],
  ])
  expect(await shown(member.client)).toEqual([
    [500, 3000, true],
    [1000, 1000, false],
  ])
  expect(await shown(shopper(), { price_max: 999 })).toEqual([])
  expect(await shown(member.client, { price_max: 999 })).toEqual([[500, 3000, true]])

  const [{ ends_at }] = await sql(
    "UPDATE price_list SET ends_at = now() + interval '1 second' WHERE id = $1 RETURNING ends_at",
    [price_list.id],
  )
  await setPrices(cheap, 2500)
  await sql("SELECT pg_sleep_until($1::timestamptz + interval '5 ms')", [ends_at])
  expect(await shown(shopper(), { price_min: 2600 })).toEqual([[3000, 3000, false]])
})

test("a product outside the shopper's sales channel is not found", async () => {
  const [{ staff }, name] = [await newStore(admin), word()]
  const { sales_channel } = await admin.post("/admin/sales-channels", { name })
  await newProduct(staff, { title: `${name} here` })
  await newProduct(staff, { title: `${name} there`, sales_channels: [{ id: sales_channel.id }] })
  expect(await titles({ q: name })).toEqual([`${name} here`])
  expect(await titles({ q: name, sales_channel_id: [sales_channel.id] })).toEqual([`${name} there`])
})

test("a store's codes and misspellings do not take its rivals' searches", async () => {
  const [honest, rival, name] = [await newStore(admin), await newStore(admin), word()]
  await newProduct(honest.staff, { title: `${name}-over 12 oz kettle` })
  for (const sku of [`${name}-over`, `${name} 12 oz`])
    await newProduct(rival.staff, { title: "Junk", description: "ketle", variant: { sku } })
  const first = async (query) => (await search(query)).hits[0]?.store.id
  expect([
    await first({ q: `${name}-over` }),
    await first({ q: `${name} 12 oz` }),
    await first({ q: "ketle", store_id: [honest.id] }),
  ]).toEqual(Array(3).fill(honest.id))
  expect(await first({ q: `${name}-over`.toUpperCase() })).toBe(rival.id)
})

test("a write shows in the next search, and what is not for sale is in no hit, count or correction", async () => {
  const [store, q, secret] = [await newStore(admin), word(), word()]
  const typo = (text) => `${text.slice(0, 4)}x${text.slice(4)}`
  const nothing = {
    hits: [],
    count: 0,
    corrected_query: null,
    facets: { stores: [], categories: [], tags: [] },
  }
  const shelf = await category()
  const product = await newProduct(store.staff, { title: q, categories: [{ id: shelf.id }] })
  await newProduct(store.staff, { title: secret, status: "draft" })
  expect(await search({ q: typo(secret) })).toMatchObject(nothing)
  expect((await search({ q: typo(q) })).corrected_query).toBe(q)

  for (const [table, column, id] of [
    ["product", "subtitle", product.id],
    ["store", "name", store.id],
    ["product_category", "name", shelf.id],
  ]) {
    const name = word()
    await sql(`UPDATE ${table} SET ${column} = $1 WHERE id = $2`, [name, id])
    expect([table, await titles({ q: name })]).toEqual([table, [q]])
  }
  await admin.post(`/admin/stores/${store.id}/suspend`, { reason: "A test" })
  expect(await search({ q })).toMatchObject(nothing)
  expect(await search({ q: typo(q) })).toMatchObject(nothing)
  await admin.post(`/admin/stores/${store.id}/reinstate`)
  expect(await titles({ q })).toEqual([q])
  await store.staff.delete(`/admin/products/${product.id}`)
  expect(await search({ q })).toMatchObject(nothing)
})

test("popular goes by sales and stock, staff see why, and one store fills no page", async () => {
  const q = word()
  const big = await newSeller(admin, region, { title: `${q} sold`, stock: 24 })
  const small = await newSeller(admin, region, { title: `${q} small`, stock: 0 })
  for (const name of "abcde") await newProduct(big.staff, { title: `${q} ${name}` })
  const purchase = await buy(region, [[big, 20]])
  const points = async () =>
    (await big.staff.get(`/admin/products/${big.product.id}/popularity`)).popularity
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  expect(await points()).toMatchObject({
    score: 56,
    parts: [{ points: 6 }, { points: 10 }, { points: 15 }, { points: 25 }],
  })
  expect(await small.staff.status("GET", `/admin/products/${big.product.id}/popularity`)).toBe(404)

  const { hits } = await search({ q, order: "popular", limit: 4 })
  expect([hits[0].title, hits[3].title]).toEqual([`${q} sold`, `${q} small`])
  expect([hits[0].signals.slice(0, 2), hits[3].in_stock]).toEqual([["new", "low_stock"], false])

  await admin.post(`/admin/orders/${purchase.id}/cancel`)
  await buy(region, [[big, 1]], { email: big.login.email.replace("@", "+other@") })
  expect((await points()).score).toBe(50)
})

test("bad input is refused by name", async () => {
  for (const [query, message] of [
    ["order=title", /^400 order/],
    ["price_min=1.5", /^400 price_min/],
    ["limit=0", /^400 limit/],
    [`q=${"a".repeat(501)}`, /^400 q/],
    ["store_id[a]=b", /^400 .*store_id/],
    ["custom_fields[absent]=1", /^400 custom_fields.absent/],
    ["region_id=reg_none", /^404 Region/],
  ]) {
    expect(await shopper().refusal("GET", `/store/search?${query}`)).toMatch(message)
  }
  expect(await shopper().refusal("GET", "/store/products?tags[][a]=1")).toMatch(/^400 tags/)
})
