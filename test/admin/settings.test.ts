import { act, click, launchBrowser, openDashboard, see } from "../support/browser"
import { eventually, newStore } from "../support/fixtures"
import { startMarketplace } from "../support/money"
import { jsonFile } from "../support/process"
import { startStripe } from "../support/stripe"

// The pages that look different under settings that the shared server does not have.
let browser, stripe, market, staff, page
beforeAll(async () => {
  ;[browser, stripe] = await Promise.all([launchBrowser(), startStripe()])
  market = await startMarketplace({
    ...stripe.settings,
    CUSTOM_FIELDS: jsonFile({ product: { pages: { type: "integer", nullable: false } } }),
    MEDUSA_ADMIN_ONBOARDING_TYPE: "nextjs",
    STOREFRONT_URL: "http://localhost:8123",
  })
  const store = await newStore(market.admin)
  staff = store.staff
  page = await openDashboard(browser, store.login, market.server.url)
})
afterAll(() => Promise.all([browser?.close(), market?.server.stop(), stripe?.stop()]))

const step = async () => (await staff.get("/admin/onboarding")).status.current_step

test("the Next.js onboarding links to the storefront and uses its own step names", async () => {
  await page.goto("/app/a/overview")
  await click(page, "Create sample product")
  await eventually(step, (name) => name === "preview_product_nextjs")
  const link = `a[href="http://localhost:8123/products/sample-canvas-tote?onboarding=true"]`
  await page.locator(link, { hasText: "Open in storefront" }).waitFor()

  await page.goto("/app/a/orders?onboarding_step=create_order_nextjs")
  await page.locator(link, { hasText: "Place an order in storefront" }).waitFor()
  expect(await step()).toBe("create_order_nextjs")
})

test("the form for a new product asks for a required custom field", async () => {
  await page.goto("/app/a/products")
  await click(page, "New product")
  await page.getByLabel("Title", { exact: true }).fill("Atlas")
  await page.getByLabel("Price (USD)").fill("12")
  await page.getByLabel("Pages").fill("320")
  await click(page, "Save")
  await page.waitForURL("**/prod_*")
  const { products } = await staff.get("/admin/products?q=Atlas")
  expect(products).toMatchObject([{ custom_fields: { pages: 320 } }])
})

test("a store's admin is sent to Stripe, and comes back connected", async () => {
  await page.route("http://stripe.test/*", (route) => route.fulfill({ body: "At Stripe" }))
  await page.goto("/app/a/payouts")
  await see(page, "Stripe is not connected")
  const payoutsPage = page.url()
  await act(page, "Connect Stripe", { Country: "de" })
  await see(page, "At Stripe")

  const account = await stripe.connect(staff)
  expect([page.url(), account.country]).toEqual([`http://stripe.test/${account.id}`, "DE"])
  await page.goto(payoutsPage)
  await see(page, "Stripe is connected.")
})
