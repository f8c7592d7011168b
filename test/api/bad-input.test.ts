import { randomUUID } from "node:crypto"
import { shopper, superAdmin } from "../support/client"
import { migratedDatabase } from "../support/database"
import { newLogin, newRegion, newStore } from "../support/fixtures"
import { ADMIN, startServer } from "../support/process"
import { newCustomer, newSeller } from "../support/shopping"

let admin, staff
beforeAll(async () => {
  admin = await superAdmin()
  ;({ staff } = await newStore(admin))
})

test.each([
  ["order=__proto__.x", "order"],
  ["order=constructor", "order"],
  ["order=nothing", "order"],
  ["order=variants", "order"],
  ["order[]=title", "order"],
  ["expand=__proto__.x", "expand"],
  ["expand=nothing", "expand"],
  ["expand[a]=b", "expand"],
  ["expand=variants.product.variants.product.variants", "expand"],
  ["expand=variants.product.type.a.b.c.d", "expand: .* more than 6"],
  ["fields=constructor.prototype.x", "fields"],
  ["fields=nothing", "fields"],
  ["limit=0", "limit"],
  ["limit=1001", "limit"],
  ["limit=-1", "limit"],
  ["limit=1.5", "limit"],
  ["limit=", "limit"],
  ["offset=-1", "offset"],
  ["offset=99999999999999999999", "offset"],
  ["q=a%00b", "q"],
  ["is_giftcard[a]=b", "is_giftcard"],
  ["store_id[a]=b", ".*store_id"],
  ["id[999999999]=a", "An array index"],
])("?%s is refused, naming %s", async (query, name) => {
  for (const [client, path] of [
    [shopper(), "/store"],
    [staff, "/admin"],
    [admin, "/admin"],
  ]) {
    expect(await client.refusal("GET", `${path}/products?${query}`)).toMatch(
      new RegExp(`^400 ${name}`),
    )
  }
  expect(await staff.status("GET", "/admin/products?limit=1000")).toBe(200)
})

const withVariant = (fields) => ({ title: "x", variants: [{ title: "x", prices: [], ...fields }] })
const withPrice = (amount) => withVariant({ prices: [{ currency_code: "usd", amount }] })
const nested = (depth) => (depth ? { a: nested(depth - 1) } : 1)

test.each([
  [withPrice(-1), "400 variants.0.prices.0.amount must be a whole number from 0 to 2147483647"],
  [withPrice(1.5), "400 variants.0.prices.0.amount"],
  [withPrice(2 ** 31), "400 variants.0.prices.0.amount"],
  [withVariant({ inventory_quantity: 1e12 }), "400 variants.0.inventory_quantity"],
  [{ title: "a\0b" }, "400 title must not hold a NUL byte"],
  [{ title: "x", metadata: { note: "\ud800" } }, "400 metadata.note"],
  [{ title: "x", metadata: nested(40) }, "400 metadata is nested"],
  [{ title: "x", images: [{ id: "img_1" }] }, "400 images"],
  [{ title: "x", tags: [null] }, "400 tags.0"],
  [`{"title":"x","metadata":{"__proto__":{"a":1}}}`, `400 metadata."__proto__"`],
  [`[]`, "400 The body must be a JSON object"],
  [`{"title":`, "400 The body is not valid JSON"],
  [{ title: "x".repeat(1_100_000) }, "413 The body is over 1048576 bytes"],
])("bad body %# is refused, and creates nothing", async (body, message) => {
  expect(await staff.refusal("POST", "/admin/products", body)).toContain(message)
  expect((await staff.get("/admin/products")).count).toBe(0)
})

test.each([
  { batch_size: 9 },
  { order: "__proto__.x" },
  { limit: 0 },
  { filterable_fields: { store: { members: {} } } },
])("an export with the context %j is refused", async (context) => {
  const answer = await staff.refusal("POST", "/admin/batch-jobs", {
    type: "product-export",
    context,
  })
  expect(answer).toMatch(new RegExp(`^400 .*${Object.keys(context)[0]}`))
})

test("sign-in, sign-up and password reset are rate-limited", async () => {
  const server = await startServer({ DATABASE_URL: await migratedDatabase(), RATE_LIMITS: "on" })
  const attempts = async (count, path, body) => {
    const statuses = []
    for (let i = 0; i < count; i++) {
      const forged = { "x-forwarded-for": `10.0.0.${i}` }
      statuses.push((await shopper(server.url).try("POST", path, body(), forged)).status)
    }
    return statuses
  }
  const tenThen429 = (status) => [...Array(10).fill(status), 429]
  try {
    expect(await attempts(12, "/admin/auth", () => ADMIN)).toEqual(Array(12).fill(200))
    const guess = { email: "someone@example.com", password: "guess" }
    expect(await attempts(11, "/admin/auth", () => guess)).toEqual(tenThen429(401))
    expect(await attempts(1, "/ADMIN/auth/token/", () => guess)).toEqual([429])
    expect(await attempts(1, "/admin/auth", () => ADMIN)).toEqual([200])
    expect(
      await attempts(11, "/store/stores", () => ({ name: `Shop ${randomUUID()}`, ...newLogin() })),
    ).toEqual(tenThen429(200))
    expect(
      await attempts(11, "/admin/users/password-token", () => ({ email: ADMIN.email })),
    ).toEqual(tenThen429(204))
    expect(
      await attempts(11, "/admin/users/reset-password", () => ({ token: "x", password: "guess" })),
    ).toEqual(tenThen429(400))
  } finally {
    await server.stop()
  }
})

test("look-ups by number are limited, whatever port a proxy adds to the address", async () => {
  const server = await startServer({
    DATABASE_URL: await migratedDatabase(),
    DEMO_DATA: "false",
    RATE_LIMITS: "on",
    TRUST_PROXY: "1",
  })
  const lookUp = async (address) =>
    (
      await shopper(server.url).try(
        "GET",
        "/store/orders?display_id=1&email=a@example.com",
        undefined,
        { "x-forwarded-for": address },
      )
    ).status
  try {
    for (const host of ["192.0.2.1", "[2001:db8::1]"]) {
      const statuses = []
      for (let port = 1000; port <= 1030; port++) statuses.push(await lookUp(`${host}:${port}`))
      expect(statuses).toEqual([...Array(30).fill(404), 429])
    }
    expect([await lookUp("192.0.2.1"), await lookUp("192.0.2.2:1000")]).toEqual([429, 404])
  } finally {
    await server.stop()
  }
})

test.each([
  ["/store/product-categories?fields=id", 200],
  ["/admin/product-categories?fields=name", 200],
  ["/admin/product-categories?fields=total", 400],
  ["/admin/notifications?fields=id", 200],
  ...["/store/regions", "/admin/variants", "/admin/discounts", "/admin/shipping-options"].map(
    (path) => [`${path}?fields=id&order=-updated_at`, 200],
  ),
])("%s answers %i", async (path, status) => {
  expect(await admin.status("GET", path)).toBe(status)
})

test("a null list of codes and a missing address are refused by name", async () => {
  const { client } = await newCustomer()
  const { cart } = await client.post("/store/carts")
  expect(await client.refusal("POST", `/store/carts/${cart.id}`, { discounts: null })).toBe(
    "400 discounts must be a list",
  )
  expect(await client.refusal("POST", "/store/customers/me/addresses", {})).toBe(
    "400 address must be an object",
  )
})

test("a cart's null channel and a method's null data count as left out, and a country's case does not matter", async () => {
  const region = await newRegion(admin)
  const { variant, option } = await newSeller(admin, region)
  const { cart } = await shopper().post("/store/carts", {
    region_id: region.id,
    sales_channel_id: null,
  })
  const change = async (path, body) =>
    (await shopper().post(`/store/carts/${cart.id}${path}`, body)).cart
  await change("/line-items", { variant_id: variant.id, quantity: 1 })
  expect(
    await change("", { sales_channel_id: null, billing_address: { country_code: "US" } }),
  ).toMatchObject({
    sales_channel_id: cart.sales_channel_id,
    billing_address: { country_code: "us" },
  })
  const { shipping_methods } = await change("/shipping-methods", {
    option_id: option.id,
    data: null,
  })
  expect(shipping_methods.map(({ data }) => data)).toEqual([{}])
})
