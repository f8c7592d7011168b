import {
  barriersOn,
  click,
  launchBrowser,
  openPage,
  PHONE,
  see,
  settle,
} from "../../../support/browser"
import { newDiscount, newLogin, newRegion, newShippingOption } from "../../../support/fixtures"
import { startMarketplace } from "../../../support/money"
import { fillCheckout, Visitor } from "../../../support/shop"
import { newSeller } from "../../../support/shopping"

let market, browser, url, mug, board

beforeAll(async () => {
  ;[market, browser] = await Promise.all([startMarketplace(), launchBrowser()])
  url = market.server.url
  const region = await newRegion(market.admin, { countries: ["us", "ca"] })
  mug = await newSeller(market.admin, region, { title: "Speckled Mug", stock: 9 })
  board = await newSeller(market.admin, region, { title: "Walnut Board", price: 3000 })
  await mug.staff.post(`/admin/stores/${mug.id}`, { processing_days: 2 })
  await newShippingOption(mug.staff, region, 900, { name: "Canada Post", countries: ["ca"] })
  await newDiscount(market.admin, region, { type: "percentage", value: 10 }, { code: "WINTER" })
})

afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))

const press = (page, name) => Promise.all([page.waitForEvent("load"), click(page, name)])
const total = (page, amount) => page.locator(".sums .total", { hasText: amount }).waitFor()

/** Opens a page with a mug and a board in the cart. */
async function openWithCart(path, options) {
  const visitor = new Visitor(url)
  for (const seller of [mug, board]) await visitor.add(seller)
  const page = await openPage(browser, url, options)
  await page
    .context()
    .addCookies([...visitor.cookies].map(([name, value]) => ({ name, value, url })))
  await page.goto(path)
  page.loadCount = 0
  page.on("load", () => page.loadCount++)
  return page
}

test("with script, the cart applies quantities, codes and removals at once", async () => {
  const page = await openWithCart("/cart")
  const quantity = page.getByLabel("Quantity of Speckled Mug")
  await quantity.fill("3")
  await total(page, "$66.00")
  expect(await quantity.evaluate((input) => input === document.activeElement)).toBe(true)
  expect(await page.locator("header a[href='/cart']").textContent()).toContain("4")
  await quantity.fill("20")
  await see(page, "Only 9 of Speckled Mug are left")
  expect(await quantity.inputValue()).toBe("3")

  await page.getByLabel("Code or gift card").fill("winter")
  await page.keyboard.press("Enter")
  await total(page, "$59.40")
  await click(page, "Remove Walnut Board")
  await total(page, "$29.70")
  expect([page.loadCount, await barriersOn(page)]).toEqual([0, []])

  await quantity.fill("1")
  await press(page, "Go to checkout")
  await total(page, "$15.40")
  expect(page.problems).toEqual([])
})

test("without script, a typed quantity and a typed address survive every button", async () => {
  const page = await openWithCart("/cart", { javaScriptEnabled: false })
  await page.getByLabel("Quantity of Walnut Board").fill("2")
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("button", { name: "Update" }).first().click(),
  ])
  await page.getByLabel("Quantity of Speckled Mug").fill("3")
  await press(page, "Go to checkout")
  await fillCheckout(page, newLogin().email)
  await page.getByLabel("Code or gift card").fill("winter")
  await press(page, "Apply")
  await press(page, "Place order")
  await see(page, "How to pay $100.10")
})

test("on a phone, the checkout is quiet, takes codes, follows the country and keeps its total in view", async () => {
  const page = await openWithCart("/checkout", PHONE)
  const bar = page.locator(".total-bar")
  const { y, height } = await bar.boundingBox()
  expect([await bar.textContent(), Math.round(y + height)]).toEqual([
    expect.stringContaining("Total $55.00"),
    800,
  ])
  expect(await page.getByRole("searchbox").count()).toBe(0)
  await see(page, /Ships within 2 days · by \w{3}, \w{3} \d+/)
  await see(page, /Ships within 3 days · by/)

  await fillCheckout(page, newLogin().email)
  const code = page.getByLabel("Code or gift card")
  await code.fill("nope")
  await click(page, "Apply")
  await see(page.locator("#summary"), "nope is no code")
  await code.fill("winter")
  await code.press("Enter")
  await see(bar, "Total $50.60")
  expect([await code.inputValue(), await page.getByRole("alert").count()]).toEqual(["", 0])
  await click(page, "Remove WINTER")
  await see(bar, "Total $55.00")

  const field = (label) => page.getByLabel(label, { exact: true }).first()
  await page.locator("[name=country_code]").selectOption("ca")
  await see(page, "Your order now goes to Canada")
  expect([await field("First name").inputValue(), await field("City").inputValue()]).toEqual([
    "Test",
    "",
  ])
  const address = {
    "Street and number": "5 Water Street",
    City: "Halifax",
    "Postal code": "B3H 1A1",
    "State or province": "NS",
  }
  await page.getByLabel("Canada Post").check()
  for (const [label, value] of Object.entries(address)) await field(label).fill(value)
  await settle(page)
  expect([page.loadCount, await barriersOn(page)]).toEqual([0, []])
  await press(page, "Place order")
  await see(page, "How to pay $59.40")

  await page.getByRole("button", { name: "Cancel these items" }).first().click()
  expect(await barriersOn(page)).toEqual([])
  await press(page, "Yes, cancel them")
  await total(page, "$38.50")
  expect(page.problems).toEqual([])
})

test("Back keeps what was typed in the checkout, unless the country has changed", async () => {
  const page = await openWithCart("/checkout")
  const city = page.getByLabel("City", { exact: true }).first()
  await fillCheckout(page, newLogin().email)
  await page.goto("/country?back=/stores")
  await page.goBack()
  expect(await city.inputValue()).toBe("Testville")

  await city.fill("Portland")
  await page.goto("/country?back=/stores")
  await page.getByLabel("Country").selectOption("ca")
  await press(page, "Shop for this country")
  await page.goBack()
  await page.goBack()
  await settle(page)
  expect([await page.locator("[name=country_code]").inputValue(), await city.inputValue()]).toEqual(
    ["ca", ""],
  )
})
