import { click, follow, launchBrowser, openDashboard, see } from "../support/browser"
import { superAdmin } from "../support/client"
import { newRegion } from "../support/fixtures"
import { buy, newSeller } from "../support/shopping"

let browser, store, order, page, drawer
/** The types of the prompts that the browser has shown, and how the next one is answered. */
let prompts: string[], discards: boolean

beforeAll(async () => {
  const admin = await superAdmin()
  const region = await newRegion(admin)
  ;[browser, store] = await Promise.all([launchBrowser(), newSeller(admin, region)])
  const purchase = await buy(region, [[store, 2]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  order = purchase.partOf(store)
  page = await openDashboard(browser, store.login)
  page.on("dialog", async (prompt) => {
    await (discards ? prompt.accept() : prompt.dismiss())
    prompts.push(prompt.type())
  })
  drawer = page.getByRole("dialog")
})
afterAll(() => browser?.close())

async function open(path) {
  ;[prompts, discards] = [[], true]
  await page.goto(`/app/a/${path}`)
  ;[prompts, discards] = [[], false]
}

/** Does something that has to ask, and waits until the prompt has been answered. */
async function asks(action) {
  const before = prompts.length
  await Promise.all([page.waitForEvent("dialog"), action()])
  while (prompts.length === before) await page.evaluate(() => undefined)
}

const errorOf = (control) =>
  control.evaluate(
    (input) =>
      input.ariaInvalid === "true" &&
      document.getElementById(input.getAttribute("aria-describedby")).firstChild.textContent,
  )

test("errors stand beside their fields, the first has the focus, and typing clears one", async () => {
  await open("settings/store-profile")
  await click(page, "Edit profile")
  const [name, days] = [drawer.getByLabel("Name"), drawer.getByLabel("Days until an order ships")]
  await name.fill("")
  await days.fill("400")
  await click(drawer, "Save")
  await see(drawer, "Nothing was saved. Correct the 2 marked fields.")
  expect([await errorOf(name), await errorOf(days)]).toEqual([
    "Fill in this field.",
    "Enter 365 or less.",
  ])
  await page.keyboard.type("Kiln")
  expect([await name.inputValue(), await errorOf(name)]).toEqual(["Kiln", false])
})

test("a refusal stands beside its field with a formatted amount, and the API's message stays raw", async () => {
  await open(`orders/${order.id}`)
  await click(page, "Refund")
  await drawer.getByLabel("Amount (USD)").fill("9999")
  await click(drawer, "Refund")
  await see(drawer, "Nothing was saved.")
  const { refundable_amount } = (await store.staff.get(`/admin/orders/${order.id}`)).order
  expect(await errorOf(drawer.getByLabel("Amount (USD)"))).toBe(
    `At most $${(refundable_amount / 100).toFixed(2)} of this order can still be refunded.`,
  )
  const refund = { amount: 999900, reason: "other" }
  expect(await store.staff.refusal("POST", `/admin/orders/${order.id}/refund`, refund)).toContain(
    `${refundable_amount} that is left`,
  )
})

test("a conflict is shown at once, and not sent again", async () => {
  await open("settings/store-profile")
  let sent = 0
  await page.route(`**/admin/stores/${store.id}`, (route) => {
    if (route.request().method() !== "POST") return route.fallback()
    sent++
    return route.fulfill({ status: 409, json: { reason: "changed", message: "It has changed" } })
  })
  await click(page, "Edit profile")
  await click(drawer, "Save")
  await see(drawer, "It has changed")
  await page.unrouteAll()
  expect(sent).toBe(1)
})

test("a typed comma is a decimal mark, and a separator of thousands is refused", async () => {
  await open(`orders/${order.id}`)
  await click(page, "Refund")
  const amount = drawer.getByLabel("Amount (USD)")
  await amount.clear()
  await amount.pressSequentially("0,50")
  expect(await amount.inputValue()).toBe("0.50")
  await amount.clear()
  await amount.pressSequentially("1,200")
  await click(drawer, "Refund")
  await see(drawer, "Nothing was saved.")
  expect(await errorOf(amount)).toBe("Enter at most 2 decimals.")
})

test("a drawer asks on a click beside it, Escape and Cancel, but not when its edit is undone", async () => {
  await open("settings/store-profile")
  await click(page, "Edit profile")
  const description = drawer.getByLabel("Description")
  await description.fill("Made by hand")
  await asks(() => page.mouse.click(400, 600))
  await asks(() => page.keyboard.press("Escape"))
  await asks(() => click(drawer, "Cancel"))
  expect([prompts.length, await description.inputValue()]).toEqual([3, "Made by hand"])
  await description.fill("")
  await page.keyboard.press("Escape")
  await drawer.waitFor({ state: "detached" })

  await click(page, "Edit profile")
  await description.fill("Made by hand")
  await click(drawer, "Save")
  await drawer.waitFor({ state: "detached" })
  await follow(page, "Orders")
  await page.waitForURL("**/a/orders")
  expect(prompts.length).toBe(3)
})

test("a page asks on a link, Back and a reload, and keeps the edit until it is given up", async () => {
  await open("products")
  await follow(page, store.product.title)
  const title = page.getByLabel("Title", { exact: true })
  await title.click()
  await title.fill("Not saved")
  await asks(() => follow(page, "Orders"))
  await asks(() => page.evaluate(() => history.back()))
  await page.waitForURL(`**/a/products/${store.product.id}`)
  await asks(() => page.evaluate(() => void setTimeout(() => location.reload())))
  expect([prompts, await title.inputValue()]).toEqual([
    ["confirm", "confirm", "beforeunload"],
    "Not saved",
  ])

  discards = true
  await asks(() => page.evaluate(() => history.back()))
  await see(page, "New product")
  expect(prompts.length).toBe(4)
})

test("signing out asks once, before the session ends", async () => {
  await open(`products/${store.product.id}`)
  await page.getByLabel("Title", { exact: true }).fill("Not saved")
  await asks(() => click(page, "Sign out"))
  expect(await page.evaluate(async () => (await fetch("/admin/auth")).status)).toBe(200)
  discards = true
  await asks(() => click(page, "Sign out"))
  await page.waitForURL("**/login")
  expect(prompts).toEqual(["confirm", "confirm"])
})
