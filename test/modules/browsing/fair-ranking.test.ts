import qs from "qs"
import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import {
  newDiscount,
  newLogin,
  newMember,
  newProduct,
  newRegion,
  newStore,
  unique,
} from "../../support/fixtures"
import { buy, newCustomer, newSeller, refund, setPrices } from "../../support/shopping"

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

const search = (query) =>
  shopper().get(`/store/search?${qs.stringify({ region_id: region.id, ...query })}`)
const titles = async (query) => (await search(query)).hits.map(({ title }) => title)
/** Letters that no other test's products have. */
const word = () =>
  unique("w")
    .slice(2)
    .replace(/\d/g, (digit) => "ghjkmnpqvz"[digit])

describe("sales", () => {
  async function pay(seller, options = {}, quantity = 1) {
    const purchase = await buy(region, [[seller, quantity]], options)
    await admin.post(`/admin/orders/${purchase.id}/capture`)
    return purchase.partOf(seller)
  }

  /** The sales in the index, once a search has brought the index up to date. */
  async function salesOf({ product }) {
    await search({ id: [product.id] })
    return (await sql("SELECT sales FROM product_search WHERE product_id = $1", [product.id]))[0]
      .sales
  }

  test("unpaid orders make no best seller, and a cancellation or a refund takes a sale back", async () => {
    const seller = await newSeller(admin, region)
    for (let count = 0; count < 4; count++) await buy(region, [[seller, 1]])
    expect((await search({ id: [seller.product.id] })).hits[0].signals).toEqual(["new"])
    expect(await salesOf(seller)).toBe(0)

    const [canceled, refunded] = [await pay(seller), await pay(seller)]
    expect(await salesOf(seller)).toBe(2)
    await seller.staff.post(`/admin/orders/${canceled.id}/cancel`)
    await refund(seller.staff, refunded, 100)
    expect(await salesOf(seller)).toBe(1)
    await refund(seller.staff, refunded, 1549)
    expect(await salesOf(seller)).toBe(0)
  })

  test("an order that is nearly free does not count, by a code or by a passing price", async () => {
    const seller = await newSeller(admin, region)
    const code = (value) => newDiscount(seller.staff, region, { type: "percentage", value })
    for (const percent of [100, 90]) await pay(seller, { codes: [await code(percent)] })
    await setPrices(seller, 1)
    await pay(seller, {}, 5)
    expect(await salesOf(seller)).toBe(0)

    await setPrices(seller, 200)
    await pay(seller)
    expect(await salesOf(seller)).toBe(1)
    await setPrices(seller, 1000)
    expect(await salesOf(seller)).toBe(0)
    await pay(seller, { codes: [await code(20)] })
    expect(await salesOf(seller)).toBe(1)

    const card = { region_id: region.id, value: 5000 }
    expect(await seller.staff.status("POST", "/admin/gift-cards", card)).toBe(403)
  })

  test("the team does not count, under any spelling, after leaving, or when only invited", async () => {
    const seller = await newSeller(admin, region)
    const former = await newMember(seller)
    await seller.staff.delete(`/admin/users/${former.user.id}`)
    const { email } = seller.login
    for (const each of [email.toUpperCase(), email.replace("@", "+x@"), former.login.email])
      await pay(seller, { email: each })
    expect(await salesOf(seller)).toBe(0)

    const invited = newLogin().email
    await pay(seller, { email: invited })
    expect(await salesOf(seller)).toBe(1)
    await seller.staff.post("/admin/invites", { user: invited, role: "member" })
    expect(await salesOf(seller)).toBe(0)
  })

  test("one buyer counts once, whatever they buy and however they spell their address", async () => {
    const [seller, name] = [await newSeller(admin, region), word()]
    for (const email of [`${name}@gmail.com`, `${name[0]}.${name.slice(1)}+2@googlemail.com`])
      await pay(seller, { email }, 10)
    expect(await salesOf(seller)).toBe(1)

    const { client, customer } = await newCustomer()
    await pay(seller, { client, email: customer.email })
    const { email } = newLogin()
    await client.post("/store/customers/me", { email })
    await pay(seller, { client, email })
    expect(await salesOf(seller)).toBe(2)
  })
})

test("a product is not new again by being republished, or relisted with its title, handle or SKU", async () => {
  const [{ staff }, rival] = [await newStore(admin), await newStore(admin)]
  const isNew = async ({ id }) => (await search({ id: [id] })).hits[0].signals.includes("new")
  const change = ({ id }, fields) => staff.post(`/admin/products/${id}`, fields)
  const [title, handle, sku] = [`${word()} mug`, word(), word()]
  const old = await newProduct(staff, { title, handle, variant: { sku } })
  await sql("UPDATE product SET created_at = now() - interval '100 days' WHERE id = $1", [old.id])
  const copy = await newProduct(staff, { title: `${title.toUpperCase()}!` })
  expect(await isNew(copy)).toBe(true)

  await change(old, { status: "draft" })
  await change(old, { status: "published" })
  expect(await isNew(old)).toBe(false)
  await change(old, { title: "Gone", handle: word() })
  await staff.delete(`/admin/products/${old.id}`)
  const relisted = [
    copy,
    await newProduct(staff, { handle }),
    await newProduct(staff, { variant: { sku } }),
  ]
  expect(await Promise.all(relisted.map(isNew))).toEqual([false, false, false])
  expect((await staff.get(`/admin/products/${copy.id}/popularity`)).popularity.score).toBe(35)

  const others = [
    await newProduct(staff),
    await newProduct(rival.staff, { title, variant: { sku } }),
  ]
  expect(await Promise.all(others.map(isNew))).toEqual([true, true])
})

test("keywords past a field's length, a word's other forms and a size as a SKU gain nothing", async () => {
  const [honest, stuffer, q] = [await newStore(admin), await newStore(admin), word()]
  const filler = Array.from({ length: 50 }, word)
  const stuffed = (fields) => newProduct(stuffer.staff, fields)
  await newProduct(honest.staff, { title: "Option", variant: { options: [{ value: q }] } })
  await stuffed({ title: [...filler, q].join(" ") })
  await stuffed({ title: "Tags", subtitle: filler.join(" "), tags: [{ value: q }] })
  const found = await titles({ q })
  expect([found.length, found[0]]).toEqual([3, "Option"])

  const thing = `${word()}pot`
  await newProduct(honest.staff, { title: `Big blue ${thing} 12${thing}` })
  await stuffed({ title: `${thing} ${thing}s ${filler.slice(0, 8).join(" ")}` })
  await stuffed({ title: "Junk", variant: { sku: `12${thing}` } })
  for (const query of [`${thing}s`, `12${thing}`])
    expect((await search({ q: query })).hits[0].store.id).toBe(honest.id)
})

test("stores take turns by relevance, popularity and age, with stable pages and true counts", async () => {
  const [small, big, q] = [await newStore(admin), await newStore(admin), word()]
  await newProduct(small.staff, { title: "Small", description: q, price: 9000 })
  for (let count = 0; count < 7; count++) await newProduct(big.staff, { title: q })

  for (const order of ["relevance", "popular", "-created_at"]) {
    const pages = [await search({ q, order, limit: 4 }), await search({ q, order, offset: 4 })]
    const hits = pages.flatMap((page) => page.hits)
    expect([order, pages[0].count, hits[3].title]).toEqual([order, 8, "Small"])
    expect(hits).toEqual((await search({ q, order })).hits)
    for (const [offset, hit] of hits.entries())
      expect((await search({ q, order, limit: 1, offset })).hits).toEqual([hit])
  }
  expect((await titles({ q, order: "price" })).at(-1)).toBe("Small")
})

test.each([
  ["currency", () => ({ currency_code: "usd" })],
  ["region", () => ({ region_id: region.id })],
])("one variant has to pass the price and the stock filter, priced by %s", async (_, scope) => {
  const { id, staff } = await newStore(admin)
  const variant = (amount, inventory_quantity) => ({
    title: `At ${amount}`,
    inventory_quantity,
    options: [{ value: `At ${amount}` }],
    prices: [{ ...scope(), amount }],
  })
  const variants = [variant(1400, 0), variant(2600, 9), variant(2900, 9), variant(4000, 0)]
  const product = await newProduct(staff, { variants })
  await newProduct(staff, { variants: [variant(2500, 9)] })
  const cards = async (filters) =>
    (await search({ store_id: [id], order: "price", ...filters })).hits.map(
      ({ price, in_stock }) => `${price.min}-${price.max} ${in_stock}`,
    )

  expect(await cards()).toEqual(["1400-4000 true", "2500-2500 true"])
  for (const filters of [{ price_min: 2500, price_max: 3000 }, { in_stock: true }])
    expect(await cards(filters)).toEqual(["2500-2500 true", "2600-2900 true"])
  expect(await cards({ price_max: 2100 })).toEqual(["1400-1400 false"])
  const affordable = { store_id: [id], in_stock: true, price_max: 2100 }
  expect(await search(affordable)).toMatchObject({ count: 0, hits: [] })

  const cheapest = product.variants.find(({ title }) => title === "At 1400")
  await staff.post(`/admin/products/${product.id}/variants/${cheapest.id}`, {
    inventory_quantity: 1,
  })
  expect(await cards(affordable)).toEqual(["1400-1400 true"])
})

test("tags, types and collections are listed only while a product for sale has them", async () => {
  const [store, rival, name] = [await newStore(admin), await newStore(admin), word()]
  const { collection } = await admin.post("/admin/collections", { title: name })
  const { id } = await newProduct(store.staff, {
    status: "draft",
    tags: [{ value: name }],
    type: { value: name },
    collection_id: collection.id,
  })
  const sightings = (client, paths) =>
    Promise.all(paths.map(async (path) => JSON.stringify(await client.get(path)).includes(name)))
  const byShoppers = () =>
    sightings(shopper(), [
      `/store/product-tags?q=${name}`,
      `/store/product-types?q=${name}`,
      "/store/collections?limit=1000",
      "/store/collections?limit=1000&created_at[gt]=1970-01-01",
    ])
  const byStaff = ({ staff }) =>
    sightings(staff, [
      `/admin/product-tags?q=${name}`,
      `/admin/product-types?q=${name}`,
      "/admin/products/types",
    ])

  expect(await byShoppers()).toEqual([false, false, false, false])
  expect([await byStaff(store), await byStaff(rival)]).toEqual([
    [true, true, true],
    [false, false, false],
  ])
  expect((await rival.staff.get("/admin/products/tag-usage")).tags).toEqual([])

  await store.staff.post(`/admin/products/${id}`, { status: "published" })
  expect([...(await byShoppers()), ...(await byStaff(rival))]).toEqual(Array(7).fill(true))
  await admin.post(`/admin/stores/${store.id}/close`)
  expect([...(await byShoppers()), ...(await byStaff(rival))]).toEqual(Array(7).fill(false))
})
