import { shopper, superAdmin } from "../../support/client"
import { migratedDatabase } from "../../support/database"
import { exportFile, pngWith } from "../../support/fixtures"
import { markethall, startServer } from "../../support/process"
import { fixture, newProject } from "../../support/project"
import { Visitor } from "../../support/shop"
import { buy, linesOfX, orderOf, stockOf, twoSellers } from "../../support/shopping"

let env
beforeAll(async () => (env = { DATABASE_URL: await migratedDatabase() }))

describe("with strategies and services of its own", () => {
  let cwd, server, admin, client, x, purchase
  beforeAll(async () => {
    cwd = fixture("overrides")
    server = await startServer(env, { cwd })
    ;[admin, client] = [await superAdmin(server.url), shopper(server.url)]
    x = await twoSellers(admin)
  })
  afterAll(() => server?.stop())

  test("the shop has its prices, its words and its page, and keeps none", async () => {
    const { text } = await new Visitor(server.url).open(`/products/${x.a.product.handle}`)
    expect(text).toMatch(/Neu! .*9,00 \$.*In den Warenkorb/)
    expect(await client.get("/store/revision")).toEqual({ revision: null })
  })

  test("the list, the cart, the store orders and the books agree", async () => {
    const { products } = await client.get(
      `/store/products?store_id=${x.a.id}&region_id=${x.region.id}`,
    )
    expect(products[0].variants[0].calculated_price).toBe(900)
    expect(server.output).toContain(
      "The fast path is off for /store/products, because it cannot honour priceSelectionStrategy of the project.",
    )

    purchase = await buy(x.region, linesOfX(x), { client })
    expect([purchase.subtotal, purchase.tax_total, purchase.total]).toEqual([4500, 21, 5721])
    const parts = [
      await orderOf(x.a.staff, purchase.partOf(x.a)),
      await orderOf(x.b.staff, purchase.partOf(x.b)),
    ]
    expect(parts.map(({ total }) => total)).toEqual([2314, 3407])

    await admin.post(`/admin/orders/${purchase.id}/capture`)
    const { earnings } = await x.a.staff.get(`/admin/orders/${parts[0].id}/earnings`)
    expect(earnings.parts).toContainEqual({ type: "sale", amount: 2314 })
    expect((await markethall(["reconcile"], env, { cwd }).finished).code).toBe(0)
  })

  test("its orders keep their amounts once the strategies are gone", async () => {
    const without = await startServer(env)
    try {
      const reader = await superAdmin(without.url)
      const { total, tax_total, children } = await orderOf(reader, purchase)
      expect([total, tax_total, children.map((part) => part.total).sort()]).toEqual([
        5721,
        21,
        [2314, 3407],
      ])
    } finally {
      await without.stop()
    }
    expect((await markethall(["reconcile"], env).finished).code).toBe(0)
  })

  test("an override of ours wins, and the log names the path that does not call it", async () => {
    const { product } = await x.a.staff.post(`/admin/products/${x.a.product.id}`, { title: "New" })
    expect(product).toMatchObject({ title: "New", subtitle: "Changed", store_id: x.a.id })
    expect(server.output).toContain("productService.update of the project is not called by imports")
  })

  test("a scoped service receives the logged-in user, also the one that has looked them up", async () => {
    const { id } = (await x.a.staff.get("/admin/auth")).user
    const { user } = await x.a.staff.post(`/admin/users/${id}`, { first_name: "Ada" })
    expect(user.metadata).toEqual({ edited_by: id, in_store: x.a.id })
  })

  test("a file service takes the pictures, and stores' private files stay apart", async () => {
    expect((await x.a.staff.upload("mug.png", pngWith("picture"))).url).toBe(
      "https://cdn.test/mug.png",
    )
    expect(await exportFile(x.a.staff)).toContain(x.a.product.id)
    const link = ["POST", "/admin/uploads/download-url", { file_key: "mug.png" }]
    expect([await x.b.staff.status(...link), await admin.status(...link)]).toEqual([404, 200])
  })
})

test("middlewares run before the fast path, which steps aside for one that changes the answer", async () => {
  const cwd = newProject({
    "src/api/middlewares.ts": `
      function members(req, res, next) {
        if (!req.get("x-member")) return res.sendStatus(401)
        const json = res.json.bind(res)
        if (req.get("x-member") === "gold") res.json = (body) => json({ ...body, gold: true })
        next()
      }
      export const config = { routes: [{ matcher: "/store/*", middlewares: [members] }] }`,
  })
  const server = await startServer(env, { cwd })
  try {
    const list = async (member) => {
      const { status, headers, body } = await shopper(server.url).try(
        "GET",
        "/store/products",
        undefined,
        { "x-member": member },
      )
      return [status, headers.has("server-timing"), body.gold]
    }
    expect([await list("plain"), await list(""), await list("gold")]).toEqual([
      [200, true, undefined],
      [401, false, undefined],
      [200, false, true],
    ])
    expect(server.output).toContain(
      "The fast path is off for requests whose answer a middleware changes.",
    )
  } finally {
    await server.stop()
  }
})

test("the checkout calls a project's overrides of the services that it uses", async () => {
  const noting = (base, from, methods) => `
    import { ${base} } from "${from}"
    export default class extends ${base} {
      ${methods.map((name) => `${name}(...given: any[]): any { console.log("called ${name}."); return (super.${name} as any).apply(this, given) }`).join("\n")}
    }`
  const cwd = newProject({
    "src/services/line-item.ts": noting("LineItemService", "@medusajs/medusa", [
      "create",
      "update",
    ]),
    "src/services/shipping-option.ts": noting("ShippingOptionService", "@medusajs/medusa", [
      "createShippingMethod",
    ]),
    "src/services/product-variant-inventory.ts": noting(
      "ProductVariantInventoryService",
      "@medusajs/medusa",
      ["confirmInventory", "reserveQuantity"],
    ),
  })
  const server = await startServer(env, { cwd })
  try {
    const x = await twoSellers(await superAdmin(server.url))
    const purchase = await buy(x.region, linesOfX(x), { client: shopper(server.url) })
    expect([purchase.total, await stockOf(x.a)]).toEqual([6820, 98])
    for (const name of [
      "create",
      "confirmInventory",
      "createShippingMethod",
      "update",
      "reserveQuantity",
    ])
      expect(server.output).toContain(`called ${name}.`)
  } finally {
    await server.stop()
  }
})
