import fs from "node:fs"
import {
  act,
  barriersOn,
  card,
  click,
  follow,
  goTo,
  launchBrowser,
  openDashboard,
  openPage,
  PHONE,
  see,
  settle,
  signedIn,
} from "../support/browser"
import { signIn } from "../support/client"
import { newLogin, newRegion, PASSWORD } from "../support/fixtures"
import { linkIn, writtenMail } from "../support/mail"
import { balanceOf, startMarketplace } from "../support/money"
import { ADMIN } from "../support/process"
import { buy, newSeller } from "../support/shopping"

// A vendor's day on a phone, and an operator's at a desk. One story, in order:
// each test goes on where the one before has left off.
const owner = newLogin()
let browser, market, url, region, rival, vendor, colleague, operator, store, purchase

beforeAll(async () => {
  ;[browser, market] = await Promise.all([
    launchBrowser(),
    startMarketplace({ PRODUCT_APPROVAL: "on" }),
  ])
  url = market.server.url
  region = await newRegion(market.admin, { name: "Nearby" })
  rival = await newSeller(market.admin, region, { price: 3000, shipping: 700 })
  await market.admin.post(`/admin/products/${rival.product.id}/approve`)
  await market.admin.post("/admin/marketplace", { terms: "Be kind.", asks_legal_details: true })
  operator = await openDashboard(browser, ADMIN, url, { viewport: { width: 1280, height: 900 } })
})
afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))
afterEach(() =>
  expect([vendor, colleague, operator].flatMap((page) => page?.problems ?? [])).toEqual([]),
)

const mailedLink = async (email, subject) =>
  linkIn(await writtenMail(market.server.dataDir, email, subject))

async function expectNoBarriers(page) {
  await settle(page)
  expect(await barriersOn(page)).toEqual([])
}

test("a vendor signs up, and a super-admin approves by the mailed link", async () => {
  vendor = await openPage(browser, url, PHONE)
  await vendor.goto("/app/login")
  await act(vendor, "Sell with us", {
    "Store name": "Lamp Works",
    "Legal name": "Lamp Works Ltd",
    Country: { choose: "Ireland" },
    "Tax ID": "IE-0001",
    "Your email": owner.email,
    "Choose a password": PASSWORD,
    "I accept the terms": true,
  })
  await signedIn(vendor)
  await see(vendor, "Your store is waiting for approval")
  await (await signIn(owner, url)).post("/admin/onboarding", { is_complete: true })

  await operator.goto(await mailedLink(ADMIN.email, "Lamp Works has applied"))
  await act(operator, "Approve")
  await see(card(operator, "Lamp Works"), "Active")
  await see(card(operator, "Legal details"), /Lamp Works Ltd[^]*Accepted the terms/)
  await act(operator, "New rule", { "Rate (%)": "10" })
  await see(card(operator, "Commission"), "10%")

  await vendor.goto(await mailedLink(owner.email, "Lamp Works has been approved"))
  await see(vendor, "New product")
  expect(await vendor.getByText("waiting for approval").count()).toBe(0)
  store = { staff: await signIn(owner, url) }
  store.id = (await store.staff.get("/admin/store")).store.id
})

test("the vendor invites a colleague, who joins by the mailed link", async () => {
  const { email } = newLogin()
  await vendor.goto("/app/a/settings/staff")
  await act(vendor, "Invite", { Email: email })

  colleague = await openPage(browser, url)
  await colleague.goto(await mailedLink(email))
  await colleague.getByLabel("Choose a password").fill(PASSWORD)
  await click(colleague, "Create account")
  await signedIn(colleague)
  await colleague.goto("/app/a/settings/staff")
  await see(card(colleague, "Team"), owner.email)
  expect(await colleague.getByRole("button", { name: /Invite|Remove/ }).count()).toBe(0)
})

test("they set up a logo, a bank account and shipping, and a product, whose readiness says what it lacks", async () => {
  await vendor.goto("/app/a/settings/store-profile")
  const logo = {
    name: "logo.svg",
    mimeType: "image/svg+xml",
    buffer: fs.readFileSync("data/pictures/salt-jar.svg"),
  }
  await act(vendor, "Edit profile", { Description: "Lamps <b>by hand</b>", Logo: logo })
  await see(vendor, "Lamps <b>by hand</b>")
  await vendor.getByAltText("The logo of Lamp Works").waitFor()
  await goTo(vendor, "Payouts")
  await act(vendor, "Add bank account", {
    "Account holder": "Lamp Works",
    "IBAN or account number": "TEST-0001",
  })

  await goTo(vendor, "Products")
  await click(vendor, "New product")
  await vendor.getByLabel("Title", { exact: true }).fill("Desk Lamp")
  await vendor.getByLabel("Add pictures").setInputFiles(logo)
  await vendor.getByLabel("Price (USD) of This product").fill("10")
  await vendor.getByLabel("Stock of This product").fill("6")
  await click(vendor, "Save")
  await see(vendor, "Waiting for approval")
  await see(card(vendor, "Nobody can buy it now"), "There is no shipping option for Nearby.")
  await expectNoBarriers(vendor)

  await colleague.goto("/app/a/settings/shipping")
  await act(card(colleague, "Nearby"), "Add option", {
    Name: "Parcel",
    "Price (USD)": "4.99",
    "Only for orders from (USD)": "50",
  })
  await see(colleague, "from $50.00")
  await act(colleague, "Edit", { "Price (USD)": "5", "Only for orders from (USD)": "" })
  await see(colleague, "of any size")

  await follow(operator, "Approvals")
  await see(operator.getByRole("row", { name: "Desk Lamp" }), "$10.00")
  await operator.getByLabel("Select all").check()
  await act(operator, "Approve selected")
  await see(operator, "No product is waiting.")
  await vendor.reload()
  await see(vendor, "Published")
})

test("a shopper buys from both stores, and the purchase and its parts link to each other", async () => {
  const [product] = (await market.client.get(`/store/products?store_id=${store.id}`)).products
  const [option] = (await store.staff.get("/admin/shipping-options")).shipping_options
  purchase = await buy(
    region,
    [
      [{ variant: product.variants[0], option }, 2],
      [rival, 1],
    ],
    { client: market.client },
  )
  expect(purchase.total).toBe(6820)

  await operator.goto(`/app/a/orders/${purchase.id}`)
  await see(operator, "Total due")
  await act(operator, "Mark payment received")
  await see(operator, "Total paid")
  await follow(
    card(operator, "Store orders").getByRole("row", { name: "Lamp Works" }),
    `#${purchase.display_id}`,
  )
  await see(card(operator, "Store order"), "Lamp Works")
  await follow(operator, "a shopper's purchase")
  await see(card(operator, "Store orders"), "$40.70")
})

test("a form that was opened before the sale does not bring sold stock back", async () => {
  expect(await vendor.getByLabel("Stock of This product").inputValue()).toBe("6")
  await vendor.getByLabel("Weight", { exact: true }).fill("0.3")
  await click(vendor, "Save")
  await see(vendor, "Your changes are saved.")
  await see(vendor, "takes this product off sale")
  const stock = async () =>
    (await store.staff.get("/admin/variants")).variants[0].inventory_quantity
  expect(await stock()).toBe(4)

  await goTo(vendor, "Prices and stock")
  await vendor.getByLabel(/^Stock of/).fill("5")
  await expectNoBarriers(vendor)
  await store.staff.post("/admin/variants/bulk", {
    variants: [{ id: purchase.partOf(store).items[0].variant_id, inventory_change: -2 }],
  })
  await click(vendor, "Save changes")
  await see(vendor, "Your changes are saved.")
  expect([await stock(), await vendor.getByLabel(/^Stock of/).inputValue()]).toEqual([3, "3"])
})

test("the vendor finds the order by the shopper's number, ships, refunds a part, and sees what is earned", async () => {
  const number = `#${purchase.display_id}`
  await goTo(vendor, "Overview")
  await see(card(vendor, "Low stock"), "Desk Lamp")
  await expectNoBarriers(vendor)
  await goTo(vendor, "Orders")
  await vendor.getByLabel(`Select ${number}`).check()
  await expectNoBarriers(vendor)
  await act(vendor, "Ship", {
    Carrier: { choose: "DHL" },
    [`Tracking number of ${number}`]: "JD01",
  })
  await see(vendor, "No order is waiting.")
  await vendor.getByRole("searchbox").fill(`#${purchase.display_id}`)
  await follow(vendor, number)
  await see(card(vendor, "History"), "JD01")
  await see(card(vendor, "Earnings"), "$25.50")
  await act(vendor, "Write a message", { Message: "One has a scratch, so you get some back." })
  await act(vendor, "Refund", { "Amount (USD)": "5.5" })
  await see(card(vendor, "Invoices"), "Credit note CN-000001")
  await expectNoBarriers(vendor)
  await see(card(vendor, "Earnings"), "$20.40")

  await goTo(vendor, "Overview")
  await see(vendor, "No order is waiting.")
  await see(card(vendor, "Sales"), "$20.40")
  expect(await card(vendor, "Sales").locator("dd").allInnerTexts()).toEqual([
    "$27.50",
    "$5.50",
    "$1.60",
    "$20.40",
  ])
})

test("the super-admin pays out, and the vendor finds it in the statement", async () => {
  await follow(operator, "Payouts")
  await click(operator, "Run payouts")
  await see(operator.getByRole("dialog"), "$20.40")
  await click(operator.getByRole("dialog"), "Run payouts")
  await see(operator, "The run made 1 payout.")
  const textOf = async (page, start) => {
    const [download] = await Promise.all([page.waitForEvent("download"), start()])
    return fs.readFileSync(await download.path(), "utf8")
  }
  expect(await textOf(operator, () => follow(operator, "Export for the bank"))).toContain(
    "TEST-0001,,USD,20.40",
  )
  await operator.getByLabel("Select all").check()
  await act(operator, "Mark selected paid", { "Bank reference": "BANK-7" })

  await vendor.goto(await mailedLink(owner.email, "Your payout of 20.40 USD"))
  await see(card(vendor, "Payouts"), "BANK-7")
  expect(await textOf(vendor, () => act(vendor, "Statement"))).toContain("payout,usd,-20.40,0.00")
  expect(await balanceOf(store)).toEqual([0, 0, 0, 2040])
  await expectNoBarriers(vendor)
  await click(card(vendor, "Payouts"), "Orders")
  await see(vendor.getByRole("dialog"), `#${purchase.display_id}`)
})

test("the operator reads the reports and the log, and has to say what an invite is for", async () => {
  await follow(operator, "Reports")
  await see(operator.getByRole("row", { name: "Lamp Works" }), "$27.50")
  await expectNoBarriers(operator)
  await follow(operator, "Audit log")
  await see(
    operator,
    new RegExp(`${owner.email} refunded \\S+ of order #${purchase.display_id}[.]`),
  )
  await operator.goto("/app/a/settings/team")
  await act(operator, "Invite", {
    Email: newLogin().email,
    "They join": { choose: "The super-admins, who see and can change everything" },
  })
  expect((await market.admin.get("/admin/invites")).invites).toMatchObject([
    { store_id: null, creates_store: false },
  ])
})

test("a mailed link leads to its page after signing in, and an unknown order says so", async () => {
  const page = await openPage(browser, url, PHONE)
  await page.goto(await mailedLink(owner.email, "New order"))
  await page.getByLabel("Email").fill(owner.email)
  await page.getByLabel("Password").fill(PASSWORD)
  await page.keyboard.press("Enter")
  await see(page, `Order #${purchase.display_id}`)
  await page.goto("/app/a/orders/order_none")
  await see(page, "There is no such order.")
})
