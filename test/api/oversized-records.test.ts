import { launchBrowser, openDashboard, see } from "../support/browser"
import { sql } from "../support/database"
import { newProduct, newRegion } from "../support/fixtures"
import { startMarketplace } from "../support/money"
import { ADMIN } from "../support/process"
import { Visitor } from "../support/shop"
import { buy, newSeller } from "../support/shopping"
import { leftOut } from "../support/programs"

const DASHBOARD_ORDERS =
  "/admin/orders?limit=15&expand=customer,shipping_address&fields=id,display_id,email,total,currency_code"
const MEGABYTE = "repeat('x', 1000000)"
const METADATA = `jsonb_build_object('a', ${MEGABYTE})`
const hasBrowser = !leftOut.some(({ folder }) => folder.startsWith("test/admin"))

let market, admin, guest, region, a, honest
const query = (text, values) => sql(text, values, market.env.DATABASE_URL)
const purchases = []

beforeAll(async () => {
  ;({ admin, client: guest } = market = await startMarketplace({ DEMO_DATA: "false" }))
  region = await newRegion(admin, { countries: ["fr"] })
  a = await newSeller(admin, region)
  honest = await newSeller(admin, region, { description: "d".repeat(5000) })
  for (let count = 0; count < 12; count++)
    purchases.push(
      await buy(region, [[a, 1]], { client: guest, shipping_address: { country_code: "fr" } }),
    )
})
afterAll(() => market?.server.stop())

test("brackets in an address count as the text that they are", async () => {
  await query("UPDATE address SET address_2 = repeat('[', 250000)")
  for (const client of [a.staff, admin]) {
    for (const path of ["/admin/orders", DASHBOARD_ORDERS]) {
      const { orders, omitted_fields } = await client.get(path)
      expect([orders[0].shipping_address.address_2.length, omitted_fields]).toEqual([
        250_000,
        undefined,
      ])
    }
  }
})

describe("with megabytes in each order", () => {
  beforeAll(() =>
    query(`
      UPDATE address SET address_2 = ${MEGABYTE}, metadata = ${METADATA}, city = 'Paris';
      UPDATE line_item SET metadata = ${METADATA};
      UPDATE customer SET first_name = ${MEGABYTE}, metadata = ${METADATA}`),
  )

  test("the order lists open, with their figures, and say what they leave out", async () => {
    for (const client of [a.staff, admin]) {
      for (const path of ["/admin/orders", DASHBOARD_ORDERS]) {
        const { orders, count, omitted_fields } = await client.get(path)
        expect([count, orders.map(({ total }) => total)]).toEqual([12, Array(12).fill(1650)])
        expect(omitted_fields).toEqual(["address_2", "first_name", "metadata"])
        const address = orders[0].shipping_address
        expect(address).toMatchObject({ city: "Paris", omitted_fields: ["address_2", "metadata"] })
        expect(address).not.toHaveProperty("address_2")
      }
    }
  })

  test("every list opens, also when all are asked for at once, and nothing stored changes", async () => {
    const paths = [
      "orders",
      "orders?q=example",
      "orders?queue=to_ship",
      "customers",
      "overview",
      "returns",
      "ledger",
    ]
    for (const client of [a.staff, admin]) {
      const statuses = await Promise.all(
        paths.map((path) => client.status("GET", `/admin/${path}`)),
      )
      expect(statuses).toEqual(paths.map(() => 200))
    }
    const { order } = await admin.get(`/admin/orders/${purchases[0].id}`)
    expect(order.shipping_address.address_2).toHaveLength(1_000_000)
  })

  ;(hasBrowser ? test : test.skip)("the dashboard shows the lists, and says so too", async () => {
    const browser = await launchBrowser()
    try {
      const page = await openDashboard(browser, ADMIN, market.server.url)
      for (const list of ["orders", "customers"]) {
        await page.goto(`${market.server.url}/app/a/${list}`)
        await see(page, /too large to show.*metadata/)
        await page.getByRole("row").nth(12).waitFor()
      }
    } finally {
      await browser.close()
    }
  })
  ;(hasBrowser ? test : test.skip)("an order's address form keeps what is left out", async () => {
    const { id } = purchases[1].partOf(a)
    const ofOrder = `id = (SELECT shipping_address_id FROM "order" WHERE id = '${id}')`
    await query(`
      UPDATE address SET address_2 = repeat(${MEGABYTE}, 22), first_name = 'Anne', last_name = 'Roux',
        address_1 = '1 Rue Haute', postal_code = '69001' WHERE ${ofOrder}`)
    const browser = await launchBrowser()
    try {
      const page = await openDashboard(browser, ADMIN, market.server.url)
      await page.goto(`${market.server.url}/app/a/orders/${id}`)
      await see(page, /too large to show.*address 2/)
      await page.getByRole("button", { name: "Edit", exact: true }).click()
      await page.locator('[name="shipping_address.city"]').fill("Lyon")
      await page.getByRole("button", { name: "Save" }).click()
      await see(page, /Lyon/)
    } finally {
      await browser.close()
    }
    expect(await query(`SELECT city, length(address_2) FROM address WHERE ${ofOrder}`)).toEqual([
      { city: "Lyon", length: 22_000_000 },
    ])
  })
})

describe("with a store whose products are of megabytes", () => {
  let vast
  beforeAll(async () => {
    vast = await newSeller(admin, region)
    for (let count = 0; count < 11; count++) await newProduct(vast.staff)
    await query(
      `UPDATE product SET description = ${MEGABYTE}, subtitle = ${MEGABYTE}, title = ${MEGABYTE} WHERE store_id = $1`,
      [vast.id],
    )
  })

  test("the product lists open, and another store's product is whole", async () => {
    for (const [client, path] of [
      [guest, `/store/products?region_id=${region.id}`],
      [guest, `/store/products?region_id=${region.id}`],
      [guest, "/store/products?expand=variants,variants.prices&order=title"],
      [admin, "/admin/products"],
    ]) {
      const { products, count, omitted_fields } = await client.get(path)
      expect([count, omitted_fields]).toEqual([14, ["description", "subtitle", "title"]])
      const whole = products.find(({ id }) => id === honest.product.id)
      expect([whole.description.length, whole.omitted_fields]).toEqual([5000, undefined])
    }
    for (const path of [
      "products",
      "variants",
      "products?fields=id,title,subtitle&expand=variants",
    ])
      expect((await vast.staff.get(`/admin/${path}`)).count).toBe(12)
    expect((await guest.get("/store/variants")).variants).toHaveLength(14)
    expect((await guest.post("/store/products/search", { q: "x" })).hits).toBeInstanceOf(Array)
  })

  test("the shop's pages open", async () => {
    await query(
      `UPDATE product_variant SET metadata = jsonb_build_object('a', repeat(${MEGABYTE}, 22)) WHERE id = $1`,
      [vast.variant.id],
    )
    const pages = ["/", "/search", "/search?q=product", "/stores", "/sitemaps/products-1.xml"]
    for (const path of [...pages, `/products/${honest.product.handle}`])
      expect([path, (await new Visitor(market.server.url).open(path)).status]).toEqual([path, 200])
    const own = await new Visitor(market.server.url).open(`/products/${vast.product.handle}`)
    expect([own.status, own.text]).toEqual([200, expect.stringContaining("too large to show")])
  })

  test("a product and a variant open by their ids", async () => {
    for (const [client, area] of [
      [guest, "store"],
      [vast.staff, "admin"],
    ]) {
      const { product } = await client.get(`/${area}/products/${vast.product.id}`)
      const { variant } = await client.get(`/${area}/variants/${vast.variant.id}`)
      for (const each of [product.variants[0], variant])
        expect(each).toMatchObject({ id: vast.variant.id, omitted_fields: ["metadata"] })
    }
  })

  ;(hasBrowser ? test : test.skip)("the product's forms keep what is left out", async () => {
    const { id } = vast.product
    await vast.staff.post(`/admin/products/${id}`, {
      title: "Lamp",
      images: [`http://localhost/${"p".repeat(30_000)}`],
    })
    const browser = await launchBrowser()
    try {
      const page = await openDashboard(browser, ADMIN, market.server.url)
      await page.goto(`${market.server.url}/app/a/products/${id}`)
      await see(page, /too large to show.*description/)
      await page.getByLabel("Title", { exact: true }).fill("Desk lamp")
      await page.getByRole("button", { name: "Save" }).click()
      await page.getByRole("heading", { name: "Desk lamp" }).waitFor()
      expect(await page.getByRole("button", { name: "Duplicate" }).count()).toBe(0)
      expect(await page.getByLabel("Add pictures").count()).toBe(0)
    } finally {
      await browser.close()
    }
    expect(
      await query("SELECT title, length(description) FROM product WHERE id = $1", [id]),
    ).toEqual([{ title: "Desk lamp", length: 1_000_000 }])
  })

  test("a product with countless variants is listed without them", async () => {
    await query(
      `INSERT INTO product_variant (id, title, product_id, inventory_quantity)
       SELECT 'variant_' || n, repeat('t', 200), $1, 1 FROM generate_series(1, 35000) n`,
      [vast.product.id],
    )
    for (const [client, path] of [
      [guest, "/store/products"],
      [admin, "/admin/products"],
    ]) {
      const { products } = await client.get(path)
      const find = ({ product }) => products.find(({ id }) => id === product.id)
      expect(find(vast).omitted_fields).toContain("variants")
      expect([find(vast).variants, find(honest).variants.length]).toEqual([undefined, 1])
      const { product } = await client.get(`${path}/${vast.product.id}`)
      expect([product.variants, product.omitted_fields]).toEqual([
        undefined,
        expect.arrayContaining(["variants"]),
      ])
    }
  })
})

test("an order with countless lines is listed without them, and without a wrong total", async () => {
  const [purchase] = purchases
  const ids = [purchase.id, purchase.partOf(a).id]
  await query(
    `INSERT INTO line_item (id, order_id, title, description, unit_price, quantity)
     SELECT id || n, id, repeat('t', 1500), repeat('d', 1500), 1, 1 FROM unnest($1::text[]) id, generate_series(1, 7000) n`,
    [ids],
  )
  for (const client of [a.staff, admin]) {
    const { orders } = await client.get("/admin/orders")
    expect(orders.map(({ total }) => total)).toEqual([...Array(11).fill(1650), undefined])
    expect(orders[11].omitted_fields).toEqual(expect.arrayContaining(["items", "total"]))
  }
})

test("an order opens by its id with its lines for as long as they fit, and then without", async () => {
  const [purchase] = purchases
  const { id } = purchase.partOf(a)
  expect((await a.staff.get(`/admin/orders/${id}`)).order.items).toHaveLength(7001)
  await query(
    `INSERT INTO line_item (id, order_id, title, description, unit_price, quantity)
     SELECT 'more_' || n, $1, repeat('t', 250), repeat('d', 250), 1, 1 FROM generate_series(1, 20000) n`,
    [id],
  )
  const { order } = await a.staff.get(`/admin/orders/${id}`)
  expect([order.id, order.total, order.omitted_fields]).toEqual([
    id,
    undefined,
    expect.arrayContaining(["items", "total"]),
  ])
})
