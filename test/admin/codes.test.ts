import {
  act,
  barriersOn,
  click,
  launchBrowser,
  openDashboard,
  see,
  settle,
} from "../support/browser"
import { superAdmin } from "../support/client"
import { newDiscount, newRegion, unique } from "../support/fixtures"
import { ADMIN } from "../support/process"
import { newSeller } from "../support/shopping"

let admin, browser, region, store, page
beforeAll(async () => {
  ;[admin, browser] = await Promise.all([superAdmin(), launchBrowser()])
  region = await newRegion(admin)
  store = await newSeller(admin, region)
  await store.staff.post(`/admin/stores/${store.id}`, { time_zone: "Europe/Berlin" })
  page = await openDashboard(browser, store.login)
})
afterAll(() => browser?.close())

const field = (label) => page.getByLabel(label, { exact: true })
const read = async (code) => (await admin.get(`/admin/discounts/code/${code}`)).discount

async function expectNoBarriers(on = page) {
  for (const width of [390, 1280]) {
    await on.setViewportSize({ width, height: 900 })
    await settle(on)
    expect(await barriersOn(on)).toEqual([])
  }
}

async function save(on = page) {
  await click(on, "Save")
  await on.waitForURL("**/a/discounts")
}

test("a vendor makes a code on one form, duplicates it and deletes the copy", async () => {
  const code = unique("SPRING").toUpperCase()
  await page.goto("/app/a/discounts")
  await click(page, "New code")
  await field("Code").fill(code.toLowerCase())
  await field("Kind of code").selectOption("fixed")
  await field("Market").selectOption(region.id)
  await field("Amount off (USD)").fill("2.50")
  await field("Maximum amount (USD)").fill("10")
  await field("Limit of uses").fill("30")
  await field("First day").fill("2090-03-01")
  await field("Last day").fill("2020-01-01")
  await click(page, "Save")
  await see(page, /Choose .* or later/)
  await field("Last day").fill("2090-03-01")
  await click(page, "Add condition")
  await click(page, "Save")
  await see(page, "Choose at least one, or remove this condition.")
  await page.getByRole("checkbox", { name: store.product.title }).check()
  await expectNoBarriers()
  await save()
  expect(await read(code)).toMatchObject({
    starts_at: "2090-02-28T23:00:00.000Z",
    ends_at: "2090-03-01T22:59:59.999Z",
    max_amount: 1000,
    usage_limit: 30,
    rule: { type: "fixed", value: 250, conditions: [{ type: "products", operator: "in" }] },
  })
  await see(page, "$2.50 off, at most $10.00")
  await expectNoBarriers()

  await act(page, "Duplicate")
  await page.waitForURL("**/disc_*")
  await field("Code").fill(code)
  await click(page, "Save")
  await see(page, "This code is taken.")
  await act(page, "Delete")
  await page.waitForURL("**/a/discounts")
  expect((await store.staff.get("/admin/discounts")).count).toBe(1)
  expect(page.problems).toEqual([expect.stringMatching(/^422/)])
})

test("the operator's edit leaves the rest of a dynamic code in two currencies as it was", async () => {
  await admin.try("POST", "/admin/store/currencies/jpy")
  const japan = await newRegion(admin, { currency_code: "jpy" })
  const { customer_group: group } = await admin.post("/admin/customer-groups", {
    name: unique("VIP"),
  })
  const kept = {
    is_dynamic: true,
    valid_duration: "P1DT2H",
    max_amount: 1050,
    ends_at: "2090-03-01T10:30:00.000Z",
  }
  const { id, code } = await newDiscount(
    admin,
    region,
    { type: "percentage", value: 5 },
    { ...kept, regions: [region.id, japan.id] },
  )
  const operator = await openDashboard(browser, ADMIN)
  await operator.goto(`/app/a/discounts/${id}`)
  await see(operator, "works for 1 day and 2 hours")
  await see(operator, "at most ¥1,050 or $10.50 off one purchase")
  await operator.getByLabel("Percentage off").fill("15")
  await operator.getByLabel("New condition").selectOption("customer_groups.in")
  await click(operator, "Add condition")
  await operator
    .getByRole("group", { name: "Only for these groups" })
    .getByLabel("Search")
    .fill(group.name)
  await operator.getByRole("checkbox", { name: group.name }).check()
  await expectNoBarriers(operator)
  await save(operator)
  await expectNoBarriers(operator)
  expect(await read(code)).toMatchObject({
    ...kept,
    regions: [{}, {}],
    rule: { value: 15, conditions: [{ type: "customer_groups" }] },
  })
  expect(operator.problems).toEqual([])
})
