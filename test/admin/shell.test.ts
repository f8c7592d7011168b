import {
  act,
  barriersOn,
  card,
  click,
  follow,
  launchBrowser,
  openDashboard,
  openPage,
  PHONE,
  see,
  signedIn,
} from "../support/browser"
import { superAdmin } from "../support/client"
import { newDiscount, newMember, newRegion, PASSWORD } from "../support/fixtures"
import { linkIn, writtenMail } from "../support/mail"
import { ADMIN } from "../support/process"
import { buy, newSeller } from "../support/shopping"

let browser, admin, region, store, purchase, page
beforeAll(async () => {
  ;[browser, admin] = await Promise.all([launchBrowser(), superAdmin()])
  region = await newRegion(admin)
  store = await newSeller(admin, region)
  purchase = await buy(region, [[store, 1]])
  page = await openDashboard(browser, store.login, undefined, PHONE)
})
afterAll(() => browser?.close())

async function search(on, text) {
  await click(on, "Search")
  await on.keyboard.type(text)
  await see(on.getByRole("dialog").getByRole("status"), /result|Nothing was found/)
  return on.getByRole("dialog")
}

test("a vendor finds an order by the shopper's number, a product, a customer and a code by keyboard", async () => {
  const discount = await newDiscount(store.staff, region, { type: "percentage", value: 10 })
  const order = purchase.partOf(store)
  await search(page, `#${purchase.display_id}`)
  expect(await barriersOn(page)).toEqual([])
  await page.keyboard.press("Enter")
  await page.waitForURL(`**/a/orders/${order.id}`)

  await search(page, store.product.title)
  await page.keyboard.press("ArrowDown")
  await page.keyboard.press("Enter")
  await page.waitForURL(`**/a/products/${store.product.id}`)

  await follow(card(await search(page, discount.code), "Codes"), discount.code)
  await page.waitForURL(`**/a/discounts/${discount.id}`)
  await see(card(await search(page, purchase.email), "Customers"), purchase.email)
  await page.keyboard.press("Escape")
  await page.getByRole("dialog").waitFor({ state: "detached" })

  await page.keyboard.press("Control+k")
  await page.getByRole("dialog").getByRole("searchbox").fill(store.name)
  await see(page, "Nothing was found.")
  expect(page.problems).toEqual([])
})

test("a super-admin finds stores and orders, and sets the marketplace's name only with the brand", async () => {
  const operator = await openDashboard(browser, ADMIN)
  await see(card(await search(operator, `#${purchase.display_id}`), "Orders"), store.name)
  await operator.keyboard.press("Escape")
  await card(await search(operator, store.name), "Stores")
    .getByRole("link")
    .click()
  await operator.waitForURL(`**/a/stores/${store.id}`)

  for (const [path, button] of [
    ["details", "Edit"],
    ["store-profile", "Edit profile"],
  ]) {
    await operator.goto(`/app/a/settings/${path}`)
    await click(operator, button)
    await see(operator.getByRole("dialog"), "Save")
    await expect(
      operator.locator("input[name=name]").waitFor({ state: "detached" }),
    ).resolves.toBeUndefined()
  }
  expect(operator.problems).toEqual([])
})

test("/app leads to the overview, and an unknown address says so", async () => {
  for (const path of ["/app", "/app/a"]) {
    await page.goto(path)
    await page.waitForURL("**/a/overview")
  }
  for (const path of ["/app/nothing", "/app/a/nothing", "/app/a/orders/no/such/page"]) {
    await page.goto(path)
    await see(page, "There is no such page")
  }
})

test("a store's admin adds, promotes and removes a currency", async () => {
  await page.goto("/app/a/settings/currencies")
  await act(page, "Add currency", { Currency: { choose: "Swedish Krona (SEK)" } })
  await act(page.getByRole("row", { name: "SEK" }), "Make main")
  await act(page.getByRole("row", { name: "USD" }), "Make main")
  await act(page.getByRole("row", { name: "SEK" }), "Remove")
  await page.getByRole("row", { name: "SEK" }).waitFor({ state: "detached" })
  expect(page.problems).toEqual([])
})

test("an export can be downloaded again from the drawer", async () => {
  await store.staff.post("/admin/batch-jobs", { type: "product-export", context: {} })
  await click(page, "Imports and exports")
  await see(page, /Export of products[^]*Completed/)
  expect(await barriersOn(page)).toEqual([])
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download")])
  expect(download.suggestedFilename()).toMatch(/\.csv$/)
})

test("a member resets a forgotten password, and changes name and password in the profile", async () => {
  const { login } = await newMember(store)
  const member = await openPage(browser, undefined, PHONE)
  await member.goto("/app/login")
  await click(member, "Forgot your password?")
  await member.getByLabel("Email").fill(login.email)
  await click(member, "Mail me a link")
  await see(member, "a mail with a link is on its way")
  const link = linkIn(
    await writtenMail(process.env.TEST_DATA_DIR, login.email, "Reset your password"),
  )
  async function reset() {
    await member.goto(link)
    await member.getByLabel("Choose a password").fill("after the reset")
    expect(await barriersOn(member)).toEqual([])
    await click(member, "Save and log in")
  }
  await reset()
  await signedIn(member)
  await reset()
  await see(member.getByRole("alert"), "has expired or has been used")

  await member.goto("/app/a/settings/personal-information")
  await act(member, "Edit name", { "First name": "Ada", "Last name": "Kiln" })
  await see(card(member, "Your profile"), "Ada Kiln")
  await click(member, "Change password")
  await member.getByLabel("Current password").fill(PASSWORD)
  await member.getByLabel("Choose a password").fill("after the change")
  await member.keyboard.press("Enter")
  await see(member, "This is not your current password.")
  await member.getByLabel("Current password").fill("after the reset")
  await member.keyboard.press("Enter")
  await see(member, "Your password is changed")
  await member.reload()
  await see(member, "Ada Kiln")
})
