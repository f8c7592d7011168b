import { setTimeout as sleep } from "node:timers/promises"
import { sql } from "../../support/database"
import { newProduct, newRegion, unique } from "../../support/fixtures"
import { startMarketplace } from "../../support/money"
import { startServer } from "../../support/process"
import { configOf, newProject } from "../../support/project"
import { Visitor } from "../../support/shop"
import { buy, newCustomer, newSeller, setPrices } from "../../support/shopping"

let market, admin, region, a, b
beforeAll(async () => {
  ;({ admin } = market = await startMarketplace())
  region = await newRegion(admin, { countries: ["us"] })
  a = await newSeller(admin, region, { title: "Walnut tray" })
  b = await newSeller(admin, region, { title: "Copper lamp" })
})
afterAll(() => market?.server.stop())

const query = (text, values) => sql(text, values, market.env.DATABASE_URL)
const open = (path, visitor = new Visitor(market.server.url)) => visitor.open(path)
const isHit = ({ headers }) => headers.get("server-timing") === "cache;desc=hit"
const productPath = ({ product }) => `/products/${product.handle}`
const storePath = async ({ id }) =>
  `/stores/${(await admin.get(`/admin/stores/${id}`)).store.handle}`

async function pages() {
  return {
    home: "/",
    productA: productPath(a),
    productB: productPath(b),
    storeA: await storePath(a),
    storeB: await storePath(b),
    searchA: "/search?q=walnut",
    searchB: "/search?q=copper",
  }
}

/** The names of the pages that a change has taken out of the cache. */
async function droppedBy(change) {
  const all = Object.entries(await pages())
  for (const [, path] of all) await open(path)
  for (const [name, path] of all) expect([name, isHit(await open(path))]).toEqual([name, true])
  await change()
  const dropped = []
  for (const [name, path] of all) if (!isHit(await open(path))) dropped.push(name)
  return dropped
}

async function signedIn(url = market.server.url) {
  const { customer, login } = await newCustomer(url)
  const visitor = new Visitor(url)
  await visitor.send("/account/sign-in", login)
  return { customer, visitor }
}

describe("a change drops only the pages that show it", () => {
  test("a sale that changes no page drops none, though the API has the new stock", async () => {
    const path = `/store/products/${a.product.id}`
    const stock = async () => (await market.client.get(path)).product.variants[0].inventory_quantity
    const before = await stock()
    expect(await droppedBy(() => buy(region, [[a, 1]], { client: market.client }))).toEqual([])
    expect(await stock()).toBe(before - 1)
  })

  test("stock shows from five down, also when psql changes it", async () => {
    const setStock = (count) =>
      query("UPDATE product_variant SET inventory_quantity = $2 WHERE id = $1", [
        a.variant.id,
        count,
      ])
    expect(await droppedBy(() => setStock(6))).toEqual([])
    expect((await open(productPath(a))).text).not.toMatch(/\b6 left/)
    expect(await droppedBy(() => setStock(5))).toEqual(["home", "productA", "storeA", "searchA"])
    expect((await open(productPath(a))).text).toContain("Only 5 left")
    await setStock(100)
    expect((await open(productPath(a))).text).not.toContain("Only 5 left")
  })

  test("a price, a shipping option and a profile leave another store's pages", async () => {
    const ofB = (names) => names.filter((name) => ["productB", "storeB"].includes(name))
    expect(ofB(await droppedBy(() => setPrices(a, 1234)))).toEqual([])
    for (const path of ["/", productPath(a), await storePath(a), "/search?q=walnut"])
      expect((await open(path)).text).toContain("$12.34")
    const shipping = { amount: 321, requirements: [] }
    expect(
      await droppedBy(() => a.staff.post(`/admin/shipping-options/${a.option.id}`, shipping)),
    ).toEqual(["productA"])
    const profile = { description: "Since 1921" }
    expect(ofB(await droppedBy(() => a.staff.post(`/admin/stores/${a.id}`, profile)))).toEqual([])
    expect((await open(await storePath(a))).text).toContain("Since 1921")
  })

  test("a product that passes another reorders its store's page, and no product's page", async () => {
    const other = await newProduct(b.staff, { title: "Brass hook" })
    const order = async () => (await open(await storePath(b))).text.match(/Brass hook|Copper lamp/g)
    const [first, last] = await order()
    const { variant } = last === "Brass hook" ? other : b
    const dropped = await droppedBy(() => market.sell(region, [[{ ...b, variant }, 1]]))
    expect(await order()).toEqual([last, first])
    expect(dropped).toEqual(["home", "storeB"])
  })

  test("a paid sale that changes no order drops nothing", async () => {
    const sell = () => market.sell(region, [[a, 1]])
    for (let count = 0; count < 4; count++) await sell()
    expect(await droppedBy(sell)).toEqual([])
  })

  test("a feature shows on the home page when it is made, and when it starts", async () => {
    const starts_at = new Date(Date.now() + 3000)
    await admin.post("/admin/features", { kind: "banner", title: "Spring fair", starts_at })
    const isShown = async () => (await open("/")).text.includes("Spring fair")
    if (await isShown()) expect(Date.now()).toBeGreaterThanOrEqual(Number(starts_at))
    await sleep(starts_at - Date.now() + 50)
    expect(await isShown()).toBe(true)
  })

  test("a process that has missed a part of the log drops everything", async () => {
    const missed = () =>
      query(`
        UPDATE product SET subtitle = 'Oiled' WHERE id = '${a.product.id}';
        DELETE FROM catalogue_change; DELETE FROM search_stale;
        INSERT INTO catalogue_change (subject) VALUES ('trimmed ' || pg_current_xact_id())`)
    expect(await droppedBy(missed)).toEqual(Object.keys(await pages()))
  })
})

describe("shoppers share pages", () => {
  test("with their own cart count and sign-in in the header", async () => {
    const { visitor } = await signedIn()
    await visitor.add(b, 3)
    const anonymous = await open(productPath(a))
    const own = await open(productPath(a), visitor)
    const header = ({ html }) => /<header[^]*?<\/header>/.exec(html)[0]
    expect(isHit(own)).toBe(true)
    expect(header(own)).toMatch(/href="\/account".*class="count">3</)
    expect(header(await open(productPath(a)))).toBe(header(anonymous))
    expect(header(anonymous)).not.toMatch(/class="count"|href="\/account"/)
    expect(own.headers.get("etag")).not.toBe(anonymous.headers.get("etag"))
  })

  test("but not a group's prices, in either direction", async () => {
    const seller = await newSeller(admin, region)
    const { customer, visitor } = await signedIn()
    const { id } = (await admin.post("/admin/customer-groups", { name: unique("Trade") }))
      .customer_group
    await admin.post("/admin/price-lists", {
      ...{ name: "Trade", description: "Trade", type: "sale", status: "active" },
      customer_groups: [{ id }],
      prices: [{ variant_id: seller.variant.id, currency_code: "usd", amount: 600 }],
    })
    const paths = [productPath(seller), await storePath(seller)]
    const seesTradePrice = (who) =>
      Promise.all(paths.map(async (path) => (await open(path, who)).text.includes("$6.00")))
    expect(await seesTradePrice(visitor)).toEqual([false, false])
    await admin.post(`/admin/customer-groups/${id}/customers/batch`, {
      customer_ids: [{ id: customer.id }],
    })
    expect(await seesTradePrice(visitor)).toEqual([true, true])
    expect(await seesTradePrice()).toEqual([false, false])
    expect(await seesTradePrice(visitor)).toEqual([true, true])
  })
})

test("a project's slots and middlewares keep working, and an unrelated one leaves the cache on", async () => {
  const cwd = newProject({
    "medusa-config.js": configOf(`{ shop: { slots: {
      "product.after": ({ product }, { cookies }) =>
        "Stock " + product.variants[0].inventory_quantity + ", cart " + (cookies.get("cart") ?? "none") } } }`),
    "src/api/store/greeting/route.ts": "export const GET = (_req, res) => res.json({})",
    "src/api/middlewares.ts": `
      const members = (req, res, next) => (req.get("x-member") ? next() : res.sendStatus(401))
      const refuse = (_req, res) => res.status(400).json({ message: "Not today" })
      const pass = (_req, _res, next) => next()
      export const config = { routes: [
        { matcher: "/store/carts/*", middlewares: [pass] },
        { matcher: "/store/carts/*/shipping-methods", method: "POST", middlewares: [refuse] },
        { matcher: "/stores/*", middlewares: [members] },
      ] }`,
  })
  const server = await startServer(market.env, { cwd })
  try {
    const shown = (visitor = new Visitor(server.url)) => visitor.open(productPath(a))
    await query("UPDATE product_variant SET inventory_quantity = 90 WHERE id = $1", [a.variant.id])
    expect((await shown()).text).toContain("Stock 90, cart none")
    expect(isHit(await shown())).toBe(true)
    expect((await (await fetch(`${server.url}/store/revision`)).json()).revision).toEqual(
      expect.any(String),
    )
    await buy(region, [[a, 1]], { client: market.client })
    expect((await shown()).text).toContain("Stock 89, cart none")

    const shopper = new Visitor(server.url)
    await shopper.add(b)
    expect((await shown(shopper)).text).toContain(`cart ${shopper.cookies.get("shop_cart")}`)
    expect((await shown()).text).toContain("cart none")

    await shopper.open("/checkout")
    const { cart } = await market.client.get(`/store/carts/${shopper.cookies.get("shop_cart")}`)
    expect(cart.shipping_methods).toEqual([])

    const statusFor = async (headers) =>
      (await new Visitor(server.url).open(await storePath(a), { headers })).status
    expect([await statusFor({ "x-member": "1" }), await statusFor({})]).toEqual([200, 401])
  } finally {
    await server.stop()
  }
})

test("a middleware that hides products from shoppers hides them in the shop", async () => {
  const cwd = newProject({
    "src/api/middlewares.ts": `
      let isOpen = true
      function hide(req, res, next) {
        const json = res.json.bind(res)
        if (!isOpen) res.json = (body) => json({ ...body, products: [] })
        isOpen = false
        next()
      }
      export const config = { routes: [{ matcher: "/store/products", middlewares: [hide] }] }`,
  })
  const server = await startServer(market.env, { cwd })
  try {
    const status = async () => (await new Visitor(server.url).open(productPath(a))).status
    expect([await status(), await status()]).toEqual([200, 404])
    expect(server.output).toContain("The shop keeps no page that reads /store/products")
  } finally {
    await server.stop()
  }
})
