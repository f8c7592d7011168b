import {
  barriersOn,
  card,
  click,
  launchBrowser,
  openDashboard,
  PHONE,
  see,
  settle,
} from "../support/browser"
import { shopper, superAdmin } from "../support/client"
import { eventually, newProduct, newRegion, newStore } from "../support/fixtures"
import { ADMIN } from "../support/process"
import { buy, newSeller } from "../support/shopping"

let browser, admin
beforeAll(async () => ([browser, admin] = await Promise.all([launchBrowser(), superAdmin()])))
afterAll(() => browser?.close())

const demoLogin = (email) => ({
  email,
  password: process.env.TEST_BANNER.match(new RegExp(`${email} +(\\w+)`))[1],
})
const progressOf = async (staff) => (await staff.get("/admin/onboarding")).status
const reaches = (staff, step) =>
  eventually(
    () => progressOf(staff),
    ({ current_step }) => current_step === step,
  )

async function expectNoBarriers(page) {
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 900 })
    await settle(page)
    expect(await barriersOn(page)).toEqual([])
  }
}

test("a new vendor finishes the steps, and only the right people see the product", async () => {
  await newRegion(admin)
  const { staff, login } = await newStore(admin)
  const page = await openDashboard(browser, login)
  const widget = page.getByTestId("onboarding")
  await page.goto("/app/a/overview")
  await see(widget, "0 of 7 done")
  await click(page, "Create sample product")
  await see(page, "Shoppers can see this product now")
  await page.reload()
  await widget.getByRole("link", { name: "Open in the shop" }).waitFor()
  expect(await widget.innerText()).not.toContain("curl")
  await expectNoBarriers(page)
  await widget.getByText("For developers").click()
  await see(page, "Live answer")
  const { store_id, product_id } = await progressOf(staff)
  expect(await widget.innerText()).toContain(`store_id=${store_id}`)
  expect(await widget.innerText()).not.toContain("Medusa")
  await expectNoBarriers(page)

  await Promise.all([page.waitForEvent("popup"), widget.getByText("Open in the shop").click()])
  await click(page, "Create sample order")
  await page.waitForURL("**/a/orders/order_*")
  await see(page, "(sample order)")
  expect(await page.getByRole("button", { name: "Ship", exact: true }).count()).toBe(0)
  await see(widget, "3 of 7 done")
  expect(await progressOf(staff)).toMatchObject({
    current_step: "setup_finished",
    is_complete: false,
  })
  expect(page.problems).toEqual([])

  const { products } = await shopper().get(`/store/products?store_id=${store_id}`)
  const { title, variants } = products.find(({ id }) => id === product_id)
  expect([title, ...variants.map((each) => each.inventory_quantity)]).toEqual([
    "Sample canvas tote",
    0,
    0,
  ])

  const rival = await openDashboard(browser, demoLogin("fern@example.com"))
  await rival.goto("/app/a/products")
  await see(rival, "Peace Lily")
  expect(await rival.getByText("Sample canvas tote").count()).toBe(0)

  const overseer = await openDashboard(browser, ADMIN)
  await overseer.goto(`/app/a/products/${product_id}`)
  await see(overseer, "Sample canvas tote")
})

test("a link moves the onboarding one step, never two, and it can be cancelled", async () => {
  const { staff, login } = await newStore(admin)
  const page = await openDashboard(browser, login)
  await page.goto("/app/a/products?onboarding_step=create_order")
  await see(page, "Create sample product")
  expect((await progressOf(staff)).current_step).toBeNull()

  const product = await newProduct(staff, { status: "draft" })
  await newProduct(staff, { status: "draft" })
  await page.goto(`/app/a/products?onboarding_step=preview_product&product_id=${product.id}`)
  await see(page, "Shoppers cannot see this product yet")
  await eventually(
    () => progressOf(staff),
    ({ product_id }) => product_id === product.id,
  )
  await page.goto("/app/a/products?onboarding_step=create_order")
  await reaches(staff, "create_order")

  await click(page, "Cancel setup")
  await page.getByTestId("onboarding").waitFor({ state: "detached" })
  expect((await progressOf(staff)).is_complete).toBe(true)
  await page.goto("/app/a/overview")
  await see(page.getByTestId("onboarding"), "Still to set up")
})

test("on a phone the list is one line, and it goes away when everything is done", async () => {
  const region = await newRegion(admin)
  const store = await newSeller(admin, region)
  const page = await openDashboard(browser, store.login, undefined, PHONE)
  const widget = page.getByTestId("onboarding")
  for (const path of ["orders", "products", `products/${store.product.id}`]) {
    await page.goto(`/app/a/${path}`)
    await see(widget, "2 of 7 done")
    expect((await widget.boundingBox()).height).toBeLessThan(80)
  }
  await expectNoBarriers(page)

  await buy(region, [[store, 1]])
  await store.staff.post(`/admin/stores/${store.id}`, {
    description: "Boards",
    logo: "http://localhost/logo.png",
    legal_name: "Boards Ltd",
    legal_address: "1 Mill Lane",
  })
  await store.staff.post("/admin/payout-account", {
    bank_account: { holder: "Boards Ltd", number: "12345678" },
  })
  await page.goto("/app/a/overview")
  await card(page, "Sales").waitFor()
  await settle(page)
  expect(await widget.count()).toBe(0)
  expect(await progressOf(store.staff)).toMatchObject({
    current_step: "setup_finished",
    is_complete: true,
  })
})
