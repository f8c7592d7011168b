import fs from "node:fs"
import { click, follow, launchBrowser, openDashboard, see } from "../support/browser"
import { superAdmin } from "../support/client"
import { newDiscount, newRegion, unique } from "../support/fixtures"
import { buy, newSeller, ship } from "../support/shopping"

// What src/admin/stock/edits.js mends in Medusa's own pages.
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
async function duplicate(text, prefix) {
  await page.locator("tr", { hasText: text }).getByRole("button").last().click()
  await page.getByText("Duplicate").click()
  await page.waitForURL(`**/${prefix}_*`)
  return page.url().split("/").at(-1)
}

test("the import offers our template, and shows a file's faults", async () => {
  await follow(page, "Products")
  await click(page, "Import Products")
  const downloading = page.waitForEvent("download")
  await page.getByText("product-import-template.csv").locator("../..").locator("a").click()
  expect(fs.readFileSync(await (await downloading).path())).toEqual(
    fs.readFileSync("data/product-import-template.csv"),
  )

  const buffer = Buffer.from("Product Title,Price USD\nMug,ten\nJug,-1")
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer })
  await see(page.getByRole("alert"), /Row 2.*"ten" is not a number\s+Row 3.*below zero/)
  await click(page, "Cancel")
})

test("the product list keeps what is typed into it while its page changes", async () => {
  const search = page.locator("main").getByPlaceholder("Search")
  await search.fill(store.product.title)
  await page.waitForURL(/[?&]q=/)
  await click(page, "Export Products")
  await click(page, "Cancel")
  expect(await search.inputValue()).toBe(store.product.title)
})

test("a copy of a product has its custom fields, and a copy of a discount its conditions", async () => {
  const productId = await duplicate(store.product.title, "prod")
  expect((await store.staff.get(`/admin/products/${productId}`)).product).toMatchObject({
    handle: expect.stringMatching(/^[a-z\d-]+$/),
    custom_fields: { maker: "Sawmill" },
  })

  await follow(page, "Discounts")
  const path = `/admin/discounts/${await duplicate(discount.code, "disc")}`
  const { conditions } = (await store.staff.get(path)).discount.rule
  const { id } = conditions.find(({ type }) => type === "product_collections")
  const copied = await store.staff.get(`${path}/conditions/${id}?expand=product_collections`)
  expect([conditions.length, copied.discount_condition]).toMatchObject([
    2,
    { operator: "not_in", product_collections: [{ id: collection.id }] },
  ])
})

test("an order's earnings follow a return that is received", async () => {
  await admin.post("/admin/commission-rules", { rate: 10, store_id: store.id })
  const purchase = await buy(region, [[store, 1]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const { id, items } = await ship(store.staff, purchase.partOf(store))
  await store.staff.post(`/admin/orders/${id}/return`, {
    items: [{ item_id: items[0].id, quantity: 1 }],
  })

  await page.goto(`/app/a/orders/${id}`)
  await see(page, /The store earns\s*\$15.50/)
  await page.getByRole("button", { name: /Receive return/i }).click()
  await page.locator("[role=dialog] tbody input[type=checkbox]").dispatchEvent("click")
  await click(page, "Save and close")
  await see(page, /The store earns\s*\$5.50/)
})
