import { click, launchBrowser, openDashboard, see } from "../support/browser"
import { shopper, signIn, superAdmin } from "../support/client"
import { eventually, newProduct, newStore } from "../support/fixtures"
import { ADMIN } from "../support/process"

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

test("a demo vendor finishes the onboarding, and only the right people see the product", async () => {
  const login = demoLogin("clay@example.com")
  const staff = await signIn(login)
  const page = await openDashboard(browser, login)

  await see(page, "Get started")
  await click(page, "Begin setup")
  await click(page, "Create sample product")
  await see(page, "this is the answer they get right now")
  await page.reload()
  await see(page, "Live answer")
  const { store_id, product_id } = await progressOf(staff)
  expect(await page.getByTestId("onboarding").innerText()).toContain(`store_id=${store_id}`)

  await click(page, "Next step")
  await click(page, "Create sample order")
  await page.waitForURL("**/a/orders/order_*")
  await see(page, "(sample order)")
  expect(await page.getByRole("button", { name: "Ship", exact: true }).count()).toBe(0)
  await click(page, "Complete setup")
  await click(page, "Close")
  await page.reload()
  await see(page, "(sample order)")
  expect(await page.getByTestId("onboarding").count()).toBe(0)
  expect(await progressOf(staff)).toMatchObject({
    current_step: "setup_finished",
    is_complete: true,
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
  const product = await newProduct(staff, { status: "draft" })
  const page = await openDashboard(browser, login)
  await click(page, "Begin setup")
  await reaches(staff, "create_product")

  await page.goto("/app/a/products?onboarding_step=create_order")
  await see(page, "Create sample product")
  expect((await progressOf(staff)).current_step).toBe("create_product")

  await page.goto(`/app/a/products?onboarding_step=preview_product&product_id=${product.id}`)
  await see(page, "Storefronts cannot see this product yet")
  expect((await progressOf(staff)).product_id).toBe(product.id)

  await click(page, "Cancel setup")
  await page.getByTestId("onboarding").waitFor({ state: "detached" })
  expect((await progressOf(staff)).is_complete).toBe(true)
})
