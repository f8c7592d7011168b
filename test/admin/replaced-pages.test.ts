import fs from "node:fs"
import { act, card, click, follow, launchBrowser, openDashboard, see } from "../support/browser"
import { superAdmin } from "../support/client"
import { newDiscount, newRegion, unique } from "../support/fixtures"
import { buy, newSeller } from "../support/shopping"

// The pages that stand in for Medusa's do what those did.
let browser, admin, region, store, discount, collection, page
beforeAll(async () => {
  ;[browser, admin] = await Promise.all([launchBrowser(), superAdmin()])
  region = await newRegion(admin)
  store = await newSeller(admin, region, { custom_fields: { maker: "Sawmill" } })
  ;({ collection } = await admin.post("/admin/collections", { title: unique("Range") }))
  const conditions = [
    { operator: "in", products: [store.product.id] },
    { operator: "not_in", product_collections: [collection.id] },
  ]
  discount = await newDiscount(store.staff, region, { type: "percentage", value: 5, conditions })
  await store.staff.post("/admin/onboarding", { is_complete: true })
  page = await openDashboard(browser, store.login)
})
afterEach(() => expect(page.problems).toEqual([]))
afterAll(() => browser?.close())

/** Returns the copy's id. */
async function duplicate(within, prefix, id) {
  await act(within, "Duplicate")
  await page.waitForURL((url) => url.pathname.includes(`/${prefix}_`) && !url.pathname.endsWith(id))
  return page.url().split("/").at(-1)
}

async function textOfDownload(start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()])
  return fs.readFileSync(await download.path(), "utf8")
}

test("the import offers our template and shows a file's faults, and the export downloads", async () => {
  await follow(page, "Products")
  await click(page, "Import")
  expect(await textOfDownload(() => follow(page, "Download a template"))).toBe(
    fs.readFileSync("data/product-import-template.csv", "utf8"),
  )
  const buffer = Buffer.from("Product Title,Price USD\nMug,ten\nJug,-1")
  await page.getByLabel("File").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer })
  await click(page, "Check the file")
  await see(page.getByRole("alert"), /Row 2.*"ten" is not a number\s+Row 3.*below zero/)
  await click(page, "Cancel")
  expect(await textOfDownload(() => act(page, "Export"))).toContain(store.product.title)
})

test("a product gets a variant, tags and a collection, and its copy has them with its custom fields", async () => {
  await follow(page, store.product.title)
  await page.getByLabel("Values of option 1").fill("Large,")
  await page.getByLabel("Price (USD) of Large").fill("12.5")
  await page.getByLabel("Stock of Large").fill("3")
  await page.getByLabel("Tags").fill("oak, board")
  await page.getByLabel("Collection", { exact: true }).selectOption({ label: collection.title })
  await click(page, "Save")
  await see(page, "Your changes are saved.")

  const { product } = await store.staff.get(
    `/admin/products/${await duplicate(page, "prod", store.product.id)}`,
  )
  expect(product).toMatchObject({
    status: "draft",
    collection_id: collection.id,
    custom_fields: { maker: "Sawmill" },
    variants: [
      { title: "One size" },
      { title: "Large", inventory_quantity: 0, prices: [{ amount: 1250 }] },
    ],
  })
  expect(product.tags.map(({ value }) => value).sort()).toEqual(["board", "oak"])
})

test("a copy of a discount has its conditions", async () => {
  await follow(page, "Codes")
  const path = `/admin/discounts/${await duplicate(page.getByRole("row", { name: discount.code }), "disc", discount.id)}`
  const { conditions } = (await store.staff.get(path)).discount.rule
  const { id } = conditions.find(({ type }) => type === "product_collections")
  const copied = await store.staff.get(`${path}/conditions/${id}?expand=product_collections`)
  expect([conditions.length, copied.discount_condition]).toMatchObject([
    2,
    { operator: "not_in", product_collections: [{ id: collection.id }] },
  ])
})

test("an unpaid order warns before it ships; a replacement is sent, and the earnings follow a return", async () => {
  await admin.post("/admin/commission-rules", { rate: 10, store_id: store.id })
  const purchase = await buy(region, [[store, 2]])
  const line = `${store.product.title} (One size)`
  await page.goto(`/app/a/orders/${purchase.partOf(store).id}`)
  await act(page, "Ship", { "Ship without payment": true })
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await page.reload()
  await see(page, /The store earns\s*\$25.50/)
  await act(page, "Open a return", { [line]: "1" })
  await act(page, "Receive")
  await see(page, /The store earns\s*\$15.50/)
  await act(page, "Make a claim", { [line]: "1" })
  await act(page, "Ship the replacement", { "Tracking number or link": "R-1" })
  await see(card(page, "History"), /Replacement shipped[^]*R-1/)
})
