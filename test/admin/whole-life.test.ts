import fs from "node:fs"
import {
  act,
  card,
  click,
  follow,
  launchBrowser,
  openDashboard,
  openPage,
  see,
  signedIn,
} from "../support/browser"
import { signIn } from "../support/client"
import { PASSWORD, newLogin, newRegion } from "../support/fixtures"
import { linkIn, writtenMail } from "../support/mail"
import { balanceOf, startMarketplace } from "../support/money"
import { ADMIN } from "../support/process"
import { buy, newSeller } from "../support/shopping"

// One story, in order: each test goes on where the one before has left off.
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
  operator = await openDashboard(browser, ADMIN, url)
})
afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))
afterEach(() =>
  expect([vendor, colleague, operator].flatMap((page) => page?.problems ?? [])).toEqual([]),
)

const mailedLink = async (email, subject) =>
  linkIn(await writtenMail(market.server.dataDir, email, subject))

test("a vendor signs up, and a super-admin approves by the mailed link", async () => {
  vendor = await openPage(browser, url)
  await vendor.goto("/app/login")
  await act(vendor, "Sell with us", {
    "Store name": "Lamp Works",
    "Your email": owner.email,
    "Choose a password": PASSWORD,
  })
  await signedIn(vendor)
  await see(vendor, "Your store is waiting for approval")
  await click(vendor, "Cancel setup")

  await operator.goto(await mailedLink(ADMIN.email, "Lamp Works has applied"))
  await act(operator, "Approve")
  await see(card(operator, "Lamp Works"), "Active")
  await act(operator, "New rule", { "Rate (%)": "10" })
  await see(card(operator, "Commission"), "10%")

  await vendor.goto(await mailedLink(owner.email, "Lamp Works has been approved"))
  await see(vendor, "New Product")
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
  await click(colleague, "Sign up")
  await colleague.getByPlaceholder("Password", { exact: true }).fill(PASSWORD)
  await colleague.getByPlaceholder("Confirm password").fill(PASSWORD)
  await click(colleague, "Create account")
  await signedIn(colleague)
  await colleague.goto("/app/a/settings/staff")
  await see(card(colleague, "Team"), owner.email)
  expect(await colleague.getByRole("button", { name: /Invite|Remove/ }).count()).toBe(0)
})

test("they set up a logo, a bank account and shipping, and publish a product in the stock form", async () => {
  await vendor.goto("/app/a/settings/store-profile")
  const logo = {
    name: "logo.svg",
    mimeType: "image/svg+xml",
    buffer: fs.readFileSync("data/pictures/salt-jar.svg"),
  }
  await act(vendor, "Edit profile", { Description: "Lamps <b>by hand</b>", Logo: logo })
  await see(vendor, "Lamps <b>by hand</b>")
  await vendor.getByAltText("The logo of Lamp Works").waitFor()
  await follow(vendor, "Payouts")
  await act(vendor, "Add bank account", {
    "Account holder": "Lamp Works",
    "IBAN or account number": "TEST-0001",
  })

  await colleague.goto("/app/a/settings/shipping")
  await act(card(colleague, "Nearby"), "Add option", {
    Name: "Parcel",
    "Price (USD)": "4.99",
    "Only for orders from (USD)": "50",
  })
  await see(colleague, "from $50.00")
  await act(colleague, "Edit", { "Price (USD)": "5", "Only for orders from (USD)": "" })
  await see(colleague, "of any size")

  await follow(colleague, "Products")
  await click(colleague, "New Product")
  await colleague.locator("input[name='general.title']").fill("Desk Lamp")
  await colleague.getByText("Variants", { exact: true }).click()
  await click(colleague, "Add an option")
  await colleague.getByPlaceholder("Color...").fill("Colour")
  await colleague.getByPlaceholder("Blue, Red, Black...").pressSequentially("Brass,")
  await click(colleague, "Add a variant")
  const variant = colleague.getByRole("dialog")
  await variant.getByText("Choose an option").click()
  await colleague.keyboard.press("Enter")
  await variant.getByText("Stock & Inventory").click()
  await variant.locator("input[name='stock.inventory_quantity']").fill("6")
  await click(variant, "Save and close")
  await click(colleague, "Publish product")
  await see(colleague, "Waiting for approval")
  await colleague.getByRole("button", { name: "Proposed" }).waitFor()
  await colleague
    .locator("h1:text-is('Variants')")
    .locator("../..")
    .getByRole("button")
    .first()
    .click()
  await colleague.getByText("Edit Prices").click()
  await colleague.locator("[placeholder='-']").dblclick()
  await colleague.locator("input[placeholder='-']").fill("10")
  await colleague.keyboard.press("Enter")
  await click(colleague, "Save and close")
  await click(colleague, "Save changes")
  await see(colleague, "Successfully updated variant prices")

  await follow(operator, "Approvals")
  await see(operator, "Desk Lamp")
  await act(operator, "Approve")
  await see(operator, "No product is waiting.")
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
  await click(operator, "Capture payment")
  await see(card(operator, "Store orders"), "Captured")
  await follow(operator, `#${purchase.partOf(store).display_id}`)
  await see(card(operator, "Store order"), "Lamp Works")
  await follow(operator, "a shopper's purchase")
  await see(card(operator, "Store orders"), "$40.70")
})

test("the vendor ships, refunds a part, and sees what is earned", async () => {
  await follow(vendor, "Overview")
  await see(card(vendor, "Low stock"), "Desk Lamp")
  await follow(card(vendor, "Orders to ship"), `#${purchase.partOf(store).display_id}`)
  await see(card(vendor, "Earnings"), "$25.50")
  await click(vendor, "Create Fulfillment")
  await click(vendor, "Create fulfillment")
  await vendor.getByRole("dialog").waitFor({ state: "detached" })
  await vendor
    .locator("div", { hasText: /^Fulfillment #1/ })
    .getByRole("button")
    .last()
    .click()
  await vendor.getByText("Mark Shipped").click()
  await click(vendor, "Complete")
  await see(vendor, "Items Shipped")

  await click(vendor, "Refund")
  await vendor.getByRole("dialog").locator("input[placeholder='0.00']").fill("5.5")
  await click(vendor, "Complete")
  await see(card(vendor, "Earnings"), "$20.40")

  await follow(vendor, "Overview")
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
  await act(operator, "Run payouts")
  await see(operator, "The run made 1 payout.")
  const textOf = async (page, start) => {
    const [download] = await Promise.all([page.waitForEvent("download"), start()])
    return fs.readFileSync(await download.path(), "utf8")
  }
  expect(await textOf(operator, () => follow(operator, "Export for the bank"))).toContain(
    "TEST-0001,,USD,20.40",
  )
  await act(operator, "Mark paid", { "Bank reference": "BANK-7" })

  await vendor.goto(await mailedLink(owner.email, "Your payout of 20.40 USD"))
  await see(card(vendor, "Payouts"), "BANK-7")
  expect(await textOf(vendor, () => act(vendor, "Statement"))).toContain("payout,usd,-20.40,0.00")
  expect(await balanceOf(store)).toEqual([0, 0, 0, 2040])
})
