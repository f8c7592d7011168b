import {
  act,
  barriersOn,
  card,
  click,
  follow,
  launchBrowser,
  openDashboard,
  see,
} from "../support/browser"
import { superAdmin } from "../support/client"
import { sql } from "../support/database"
import { newLogin, newProduct, newRegion } from "../support/fixtures"
import { writtenMail } from "../support/mail"
import { credit } from "../support/money"
import { ADMIN } from "../support/process"
import { buy, newCustomer, newSeller, ship } from "../support/shopping"

let browser, admin, store, operator
beforeAll(async () => {
  ;[browser, admin] = await Promise.all([launchBrowser(), superAdmin()])
  const region = await newRegion(admin)
  store = await newSeller(admin, region)
  await store.staff.post("/admin/onboarding", { is_complete: true })
  const { client, customer } = await newCustomer()
  const purchase = await buy(region, [[store, 2]], { client, email: customer.email })
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(store.staff, purchase.partOf(store), 1)
  await client.post("/store/reviews", {
    product_id: store.product.id,
    rating: 2,
    text: "<i>Dim</i>",
  })
  operator = await openDashboard(browser, ADMIN)
})
afterAll(() => browser?.close())

const menuOf = (page) => page.locator("nav[aria-label=Main] a").allInnerTexts()
const textOf = (page) => page.locator("main").innerText()

test("a store is found, viewed, left and suspended", async () => {
  await follow(operator, "Stores")
  await operator.getByLabel("Search stores").fill(store.name)
  await follow(operator, store.name)
  await act(operator, "View as store")
  await see(operator, `Viewing as ${store.name}`)
  expect((await menuOf(operator)).join(", ")).toBe(
    "Overview, Orders, Messages, Cases, Products, Prices and stock, Customers, Reviews, Performance, Codes, Sales, Payouts, Reports, Commission, Audit log, Settings",
  )
  await follow(operator, "Reviews")
  await see(operator, "<i>Dim</i>")
  await act(operator, "Reply", { "Your reply": "A new bulb is on its way" })
  await follow(operator, "Audit log")
  await see(operator.getByRole("row", { name: "replied to a review" }), ADMIN.email)

  await click(operator, "Leave")
  await act(operator, "Suspend", { Reason: "Late parcels" })
  const vendor = await openDashboard(browser, store.login)
  await see(vendor, /Your store is suspended[^]*The reason: Late parcels/)
  await act(operator, "Reinstate")
  expect([...operator.problems, ...vendor.problems]).toEqual([])
})

test("a super-admin moderates a review, and finds the rule for a product", async () => {
  await follow(operator, "Reviews")
  await act(operator.getByRole("row", { name: store.product.title }), "Hide", {
    Reason: "Off topic",
  })
  await see(operator, "Hidden because: Off topic")

  const { title, id } = await newProduct(store.staff)
  await follow(operator, "Commission")
  await act(operator, "New rule", {
    "Applies to": { choose: "Product" },
    Product: { choose: title },
    "Rate (%)": "7.5",
    "Fixed fee for each unit (USD)": "0.29",
  })
  const which = card(operator, "Which rule applies to this product?")
  await which.getByLabel("Product", { exact: true }).selectOption(id)
  await see(which, "7.5% + $0.29 a unit")
  await follow(which, title)
  await see(card(operator, "Sold by"), store.name)
})

test("a super-admin finds dead letters from the overview, retries one and deletes another", async () => {
  const [kept, dropped] = [newLogin().email, newLogin().email]
  for (const to of [kept, dropped]) {
    const message = { to, subject: "Welcome", text: "Your code is 4711", html: "" }
    await sql(
      "INSERT INTO markethall_outbox (type, payload, due_at, error) VALUES ('mail.send', $1, NULL, 'Mailbox full')",
      [{ event: "invite.created", message }],
    )
  }
  await follow(operator, "Overview")
  await see(operator, /\d+ background jobs are stuck/)
  await follow(operator, "See the jobs")
  const rowOf = (name) => card(operator, "Background jobs").getByRole("row", { name })
  await see(rowOf(kept), "Mailbox full")
  expect(await textOf(operator)).not.toContain("Your code")
  expect(await barriersOn(operator)).toEqual([])

  await act(rowOf(dropped), "Delete")
  await act(rowOf(kept), "Retry")
  expect(await writtenMail(process.env.TEST_DATA_DIR, kept)).toContain("Your code is 4711")
  await rowOf(dropped).waitFor({ state: "detached" })
  expect(operator.problems).toEqual([])
})

test("a table loads, fails, pages by keyboard and shows each currency's decimals", async () => {
  await credit(admin, store, 1234, "kwd")
  for (let count = 0; count < 10; count++) await credit(admin, store, 1500, "jpy")
  const page = await openDashboard(browser, store.login)
  let answer
  const held = new Promise((resolve) => (answer = resolve))
  await page.route("**/admin/ledger*", (route) =>
    held.then(() => route.fulfill({ status: 400, json: { message: "Out of order" } })),
  )
  await follow(page, "Payouts")
  const ledger = card(page, "Ledger")
  await see(card(page, "Payouts"), "No payouts.")
  await see(ledger, "Loading...")
  answer()
  await see(ledger.getByRole("alert"), "Out of order")

  await page.unrouteAll()
  await ledger.getByRole("button", { name: "Try again" }).press("Enter")
  await see(ledger, "¥1,500")
  await ledger.getByRole("button", { name: "Next" }).press("Enter")
  await see(ledger, /KWD\s1\.234/)
})
