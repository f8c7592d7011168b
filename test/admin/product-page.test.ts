import fs from "node:fs"
import {
  barriersOn,
  card,
  click,
  launchBrowser,
  openDashboard,
  see,
  settle,
} from "../support/browser"
import { shopper, superAdmin } from "../support/client"
import { newProduct, newRegion, newStore } from "../support/fixtures"
import { ADMIN, ROOT } from "../support/process"

let admin, browser, store, market, page, shirt

beforeAll(async () => {
  admin = await superAdmin()
  await admin.post("/admin/store/currencies/huf")
  market = await newRegion(admin, { currency_code: "huf", tax_rate: 19, includes_tax: true })
  await newRegion(admin)
  store = await newStore(admin)
  await store.staff.post("/admin/onboarding", { is_complete: true })
  browser = await launchBrowser()
  page = await openDashboard(browser, store.login)
})
afterAll(() => browser.close())

const field = (label) => page.getByLabel(label, { exact: true })
const read = async (id) => (await store.staff.get(`/admin/products/${id}`)).product

async function paidFor({ id }) {
  const items = [{ variant_id: id, quantity: 1 }]
  return (await shopper().post("/store/carts", { region_id: market.id, items })).cart.total
}

async function expectNoBarriers(on = page) {
  for (const width of [390, 1280]) {
    await on.setViewportSize({ width, height: 900 })
    await settle(on)
    expect(await barriersOn(on)).toEqual([])
  }
  expect(on.problems).toEqual([])
}

test("two sizes in two colours take one page and one save, and the typed price includes tax", async () => {
  await page.goto("/app/a/products")
  await click(page, "New product")
  await field("Title").fill("Shirt")
  await field("Add pictures").setInputFiles(
    `${ROOT}/data/pictures/${fs.readdirSync(`${ROOT}/data/pictures`).find((name) => /\.(jpg|webp|png|svg)$/.test(name))}`,
  )
  for (const [number, title, values] of [
    [1, "Size", "S, M"],
    [2, "Colour", "Red, Blue"],
  ]) {
    await click(page, "Add an option")
    await field(`Option ${number}`).fill(title)
    await field(`Values of option ${number}`).fill(values)
    await page.keyboard.press("Enter")
  }
  await field("Price (HUF) of S / Red").fill("23.80")
  await field("Stock of S / Red").fill("9")
  await field("SKU of S / Red").fill("TEE-S-RED")
  await field("Picture of S / Red").selectOption("Picture 1")
  await field("Weight").fill("0.25")
  await expectNoBarriers()
  await click(page, "Save")
  await page.waitForURL(/prod_/)

  shirt = await read(page.url().split("/").at(-1))
  expect(
    shirt.variants.map(({ title, sku, inventory_quantity }) => [title, sku, inventory_quantity]),
  ).toEqual([
    ["S / Red", "TEE-S-RED", 9],
    ["S / Blue", "TEE-S-BLUE", 9],
    ["M / Red", "TEE-M-RED", 9],
    ["M / Blue", "TEE-M-BLUE", 9],
  ])
  expect([
    shirt.weight,
    shirt.variants[3].metadata.thumbnail,
    await paidFor(shirt.variants[3]),
  ]).toEqual([250, shirt.thumbnail, 2380])
})

const sell = (variant, units) =>
  store.staff.post("/admin/variants/bulk", {
    variants: [{ id: variant.id, inventory_change: -units }],
  })

test("a renamed value renames its variants, and the save keeps what was sold meanwhile", async () => {
  await field("Value 1 of option 2").fill("Green")
  await sell(shirt.variants[1], 2)
  await click(page, "Remove the variant M / Blue")
  await click(page, "More about S / Green")
  await expectNoBarriers()
  await click(page, "Save")
  await see(page, "Your changes are saved.")
  expect(
    (await read(shirt.id)).variants.map(({ title, inventory_quantity }) => [
      title,
      inventory_quantity,
    ]),
  ).toEqual([
    ["S / Green", 9],
    ["S / Blue", 7],
    ["M / Green", 9],
  ])
})

test("a 20% sale takes one form, and its last day counts", async () => {
  await page.goto("/app/a/pricing")
  await click(page, "New sale")
  await field("Name").fill("Winter")
  await field("Percentage off").fill("20")
  await field("Last day").fill("2020-01-01")
  await click(page, "Save")
  await see(page, /Choose .* or later/)
  await field("Last day").fill(new Date().toLocaleDateString("sv"))
  await field("Shirt").check()
  await expectNoBarriers()
  await click(page, "Save")
  await see(page, "20% off")
  await expectNoBarriers()
  expect(await paidFor(shirt.variants[0])).toBe(1904)

  await page.getByRole("link", { name: "Winter" }).click()
  await field("Kind of sale").selectOption("Prices that I set")
  await field("Price (HUF) of Shirt (S / Green), in the sale").fill("15")
  await expectNoBarriers()
  await click(page, "Save")
  await page.waitForURL(/pricing$/)
  expect(await paidFor(shirt.variants[0])).toBe(1500)
})

test("Prices and stock keeps edits through a search, and keeps what was sold meanwhile", async () => {
  await newProduct(store.staff, { title: "Apron" })
  await page.goto("/app/a/stock")
  const stock = field("Stock of Shirt (S / Green)")
  await stock.waitFor()
  await sell(shirt.variants[0], 3)
  await page.evaluate(() => window.dispatchEvent(new Event("focus")))
  await settle(page)
  await stock.fill("19")
  await field("Price (HUF) of Shirt (S / Green), in the sale").fill("14")
  await expectNoBarriers()
  await page.getByRole("searchbox", { name: "Search by title or SKU" }).fill("Apron")
  await stock.waitFor({ state: "detached" })
  await click(page, "Save changes")
  await see(page, "Your changes are saved.")
  expect([
    (await read(shirt.id)).variants[0].inventory_quantity,
    await paidFor(shirt.variants[0]),
  ]).toEqual([16, 1400])
  await page.goto("/app/a/products")
  await see(page, "On sale")
  await expectNoBarriers()
})

test("the operator sees a list with special terms as it is, and can open Medusa's editor", async () => {
  const { price_list } = await admin.post("/admin/price-lists", {
    name: "Wholesale",
    description: "For ten or more",
    type: "override",
    status: "active",
    prices: [
      { variant_id: shirt.variants[0].id, currency_code: "huf", amount: 900, min_quantity: 10 },
    ],
  })
  const operator = await openDashboard(browser, ADMIN)
  await operator.goto(`/app/a/products/${shirt.id}`)
  await see(operator, "Price, stock and variants")
  await expectNoBarriers(operator)
  await operator.goto(`/app/a/pricing/${price_list.id}`)
  await see(operator, "from 10 units")
  await expectNoBarriers(operator)
  await click(operator, "Open in the advanced editor")
  await see(operator, "For ten or more")
})

test("the overview puts the setup first, and gives each kind of problem one line", async () => {
  const { staff, login } = await newStore(admin)
  await newProduct(staff)
  const vendor = await openDashboard(browser, login)
  await vendor.goto("/app/a/overview")
  const [setup, problems] = ["Get started", "Published, but nobody can buy them"].map((name) =>
    card(vendor, name),
  )
  await see(problems, /no shipping option for \d+ markets/)
  expect(await problems.getByText(/no shipping option/).count()).toBe(1)
  expect((await setup.boundingBox()).y).toBeLessThan((await problems.boundingBox()).y)
})
