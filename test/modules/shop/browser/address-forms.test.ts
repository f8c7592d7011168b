import { barriersOn, click, launchBrowser, openPage, see } from "../../../support/browser"
import { newLogin, newRegion } from "../../../support/fixtures"
import { startMarketplace } from "../../../support/money"
import { Visitor } from "../../../support/shop"
import { newSeller } from "../../../support/shopping"

let market, browser, url, seller

beforeAll(async () => {
  ;[market, browser] = await Promise.all([startMarketplace(), launchBrowser()])
  url = market.server.url
  const region = await newRegion(market.admin, { countries: ["us", "de", "ae"] })
  seller = await newSeller(market.admin, region)
})

afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))

async function signedUp() {
  const visitor = new Visitor(url)
  await visitor.send("/account/sign-up", { ...newLogin(), first_name: "Ann", last_name: "Lee" })
  return visitor
}

async function openAs(visitor, path) {
  const page = await openPage(browser, url)
  await page
    .context()
    .addCookies([...visitor.cookies].map(([name, value]) => ({ name, value, url })))
  await page.goto(path)
  return page
}

test("without script, a button shows a saved address's form for the chosen country", async () => {
  const visitor = await signedUp()
  const shown = (country_code) =>
    visitor.send("/account/addresses", { do: "add", applyCountry: "1", country_code })
  const us = await shown("us")
  expect([us.status, us.text]).toEqual([200, expect.stringContaining("City State ZIP code Phone")])
  expect(us.html).toContain('<option value="OR" label="Oregon">')
  expect((await shown("de")).text).toContain("Postal code City Phone")
  expect((await shown("ae")).text).toContain("City (optional) Emirate Phone")
})

test("with script, a saved address's form follows its country and keeps what was typed", async () => {
  const page = await openAs(await signedUp(), "/account/addresses")
  await page.locator("summary", { hasText: "address" }).click()
  await page.getByLabel("Street and number").fill("1 Test Street")
  const country = page.locator("#new-address [name=country_code]")
  await country.selectOption("de")
  await page.getByLabel("Postal code").waitFor()
  await country.selectOption("us")
  await page.getByLabel("ZIP code").fill("97000")
  await page.getByLabel("City").fill("Testville")
  await page.getByLabel("State", { exact: true }).fill("OR")
  expect(await barriersOn(page)).toEqual([])
  await click(page, "Save")
  await see(page, "1 Test Street Testville OR 97000")
})

test("the billing address follows its own country", async () => {
  const visitor = await signedUp()
  await visitor.send("/country", { country_code: "us" })
  await visitor.add(seller)
  const page = await openAs(visitor, "/checkout")
  await page.locator("#address summary").click()
  await page.locator("[name='billing.country_code']").selectOption("ae")
  await page.getByLabel("Emirate", { exact: true }).fill("Dubai")
  expect(await page.getByLabel("ZIP code").count()).toBe(1)
})
