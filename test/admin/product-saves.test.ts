import sharp from "sharp"
import { barriersOn, click, launchBrowser, openDashboard, see, settle } from "../support/browser"
import { superAdmin } from "../support/client"
import { newProduct, newRegion, newStore } from "../support/fixtures"
import { ADMIN } from "../support/process"
import { shirtSeller } from "../support/sales"
import { buy, newSeller, stockOf } from "../support/shopping"

let admin, browser, region

beforeAll(async () => {
  ;[admin, browser] = await Promise.all([superAdmin(), launchBrowser()])
  region = await newRegion(admin)
})
afterAll(() => browser.close())

/** Presses a button whose write is carried out, but whose answer never arrives. */
async function loseAnswer(page, button) {
  const writes = /\/admin\/(product-forms|variants\/bulk)/
  await page.route(writes, (route) => route.fetch().then(() => route.abort()))
  await click(page, button)
  await see(page, /answer did not arrive/)
  await page.unroute(writes)
}

test("stock that is edited again after a lost answer is changed once, and a sale is kept", async () => {
  const seller = await newSeller(admin, region, { stock: 3 })
  const page = await openDashboard(browser, seller.login)
  await page.goto("/app/a/stock")
  await page.getByLabel(/^Stock of/).fill("13")
  await loseAnswer(page, "Save changes")
  await buy(region, [[seller, 1]])
  await page.getByLabel(/^Stock of/).fill("15")
  await click(page, "Save changes")
  await see(page, "Your changes are saved.")
  expect(await stockOf(seller)).toBe(14)

  await page.goto(`/app/a/products/${seller.product.id}`)
  await page.getByLabel(/^Stock of/).fill("20")
  await page.getByLabel("Title", { exact: true }).fill("Renamed")
  await loseAnswer(page, "Save")
  await page.getByLabel(/^Stock of/).fill("21")
  await page.getByLabel("Title", { exact: true }).fill(seller.product.title)
  await click(page, "Save")
  await see(page, "Your changes are saved.")
  const { product } = await seller.staff.get(`/admin/products/${seller.product.id}`)
  expect([product.title, await stockOf(seller)]).toEqual([seller.product.title, 21])

  await click(page, "Delete")
  await see(page, "1 open order with this product still has to be shipped.")
})

test("a new product that is edited after a lost answer is created once, with the later edits", async () => {
  const { staff, login } = await newStore(admin)
  const page = await openDashboard(browser, login)
  const field = (label) => page.getByLabel(label, { exact: true })
  await page.goto("/app/a/products/new")
  await field("Title").fill("Shirt")
  await click(page, "Add an option")
  await field("Option 1").fill("Size")
  await page.getByLabel(/^Values/).fill("S,M,")
  await page
    .getByLabel(/^Price.* of S$/)
    .first()
    .fill("5")
  await field("Stock of S").fill("4")
  await loseAnswer(page, "Save")
  await field("Title").fill("Blouse")
  await page.getByLabel(/^Values/).fill("L,")
  await field("Stock of M").fill("6")
  await loseAnswer(page, "Save")
  await page
    .getByLabel(/^Price.* of S$/)
    .first()
    .fill("7")
  await click(page, "Save")
  await page.waitForURL("**/a/products/prod_*")
  const { products } = await staff.get("/admin/products")
  expect(products.map(({ title }) => title)).toEqual(["Blouse"])
  expect(
    products[0].variants
      .map((each) => `${each.title} ${each.inventory_quantity} ${each.prices[0].amount}`)
      .sort(),
  ).toEqual(["L 4 700", "M 6 700", "S 4 700"])

  await click(page, "Remove M")
  await see(page, "6 units are still in stock.")
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 900 })
    await settle(page)
    expect(await barriersOn(page)).toEqual([])
  }
})

test("a super-admin cannot publish a waiting product that has changed since it was shown", async () => {
  const { staff } = await newStore(admin)
  const { id, title } = await newProduct(staff, { status: "proposed" })
  const status = async () => (await admin.get(`/admin/products/${id}`)).product.status
  const page = await openDashboard(browser, ADMIN)
  const publish = async (button = "Publish") => {
    await click(page, button)
    await page.getByRole("dialog").locator("button[type=submit]").click()
  }
  await page.goto(`/app/a/products/${id}`)
  await page.getByLabel("Title", { exact: true }).waitFor()
  await staff.post(`/admin/products/${id}`, { subtitle: "Unseen" })
  expect(await page.getByRole("button", { name: "Publish", exact: true }).count()).toBe(0)
  await publish("Approve")
  await see(page.getByRole("dialog"), /changed/)
  await see(page.getByRole("dialog"), "Unseen")
  expect(await page.locator("input[name=subtitle]").inputValue()).toBe("Unseen")
  expect(await status()).toBe("proposed")

  await page.goto(`/app/a/products?q=${encodeURIComponent(title)}`)
  await page.getByRole("row").filter({ hasText: title }).getByRole("checkbox").check()
  await staff.post(`/admin/products/${id}`, { subtitle: "Unseen again" })
  await publish()
  await see(page.getByRole("dialog"), /changed/)
  expect(await status()).toBe("proposed")

  await admin.post(`/admin/products/${id}/reject`, { reason: "No" })
  await page.goto(`/app/a/products/${id}`)
  await page.getByLabel("Title", { exact: true }).waitFor()
  await staff.post(`/admin/products/${id}`, { subtitle: "Mended" })
  await publish()
  await see(page.getByRole("dialog"), "Publishing approves")
  await see(page.getByRole("dialog"), /changed/)
  await page.getByRole("dialog").locator("button[type=submit]").click()
  await page.getByRole("button", { name: "Unpublish" }).waitFor()
  expect(await status()).toBe("published")
})

test("a variant that is deleted elsewhere costs neither the description nor a new size", async () => {
  const { staff, login, product, large } = await shirtSeller(admin, region)
  const page = await openDashboard(browser, login)
  await page.goto(`/app/a/products/${product.id}`)
  await page.getByLabel("Description").fill("Soft cotton")
  await page.getByLabel(/^Values/).fill("XL,")
  await page.getByLabel("Stock of M").fill("12")
  await staff.delete(`/admin/products/${product.id}/variants/${large.id}`)
  await click(page, "Save")
  await see(page, /shows the present variants with your edits/)
  await click(page, "Save")
  await see(page, "Your changes are saved.")
  const saved = (await staff.get(`/admin/products/${product.id}`)).product
  expect([saved.description, saved.variants.map(({ title }) => title)]).toEqual([
    "Soft cotton",
    ["M", "XL"],
  ])
  expect(saved.variants[0].inventory_quantity).toBe(12)
})

test("Prices and stock names a product that was deleted, and saves the other edits", async () => {
  const seller = await newSeller(admin, region, { title: "Mug" })
  const apron = await newProduct(seller.staff, { title: "Apron" })
  const page = await openDashboard(browser, seller.login)
  await page.goto("/app/a/stock")
  await page.getByLabel(/^Stock of Apron/).fill("4")
  await page.getByLabel(/^Stock of Mug/).fill("17")
  await seller.staff.delete(`/admin/products/${apron.id}`)
  await click(page, "Save changes")
  await see(page, /Apron.* has been deleted/)
  await see(page, "Your other changes are saved.")
  expect(await stockOf(seller)).toBe(17)
})

test("the page edits an only variant's weight, and keeps a sale price that does not apply in sight", async () => {
  const { staff, login, product, variant } = await newSeller(admin, region)
  await staff.post(`/admin/products/${product.id}/variants/${variant.id}`, { weight: 250 })
  await staff.post("/admin/product-sales", {
    name: "Old sale",
    prices: [{ variant_id: variant.id, currency_code: "usd", amount: 800 }],
  })
  const page = await openDashboard(browser, login)
  const field = (label) => page.getByLabel(label, { exact: true })
  await page.goto(`/app/a/products/${product.id}`)
  expect(await field("Weight").inputValue()).toBe("250")
  await field("Unit").selectOption("kg")
  await field("Weight").fill("1.5")
  await page.getByLabel(/^Price \(USD\).*regular$/).fill("7")
  await field("Web address").fill("cups/blue?x#1")
  await click(page, "Save")
  await see(page, /Use only the letters a to z/)
  await field("Web address").fill(product.handle)
  await click(page, "Save")
  await see(page, "Your changes are saved.")
  await see(page, /applies only while the regular price is higher/)
  expect(await page.getByLabel(/^Price \(USD\).*in the sale$/).inputValue()).toBe("8.00")
  expect((await staff.get(`/admin/products/${product.id}`)).product.variants[0].weight).toBe(1500)
})

test("a picture is judged by its content", async () => {
  const { login } = await newStore(admin)
  const page = await openDashboard(browser, login)
  const create = { width: 8, height: 8, channels: 3, background: "red" }
  const mimeType = "application/octet-stream"
  await page.goto("/app/a/products/new")
  await page.getByLabel("Add pictures").setInputFiles([
    { name: "photo", mimeType, buffer: await sharp({ create }).jpeg().toBuffer() },
    { name: "notes", mimeType, buffer: Buffer.from("Only text") },
  ])
  await see(page, /^notes: This file is not a picture/)
  expect(await page.getByRole("img", { name: /^Picture/ }).count()).toBe(1)
})
