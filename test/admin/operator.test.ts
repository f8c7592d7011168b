import {
  act,
  barriersOn,
  card,
  click,
  follow,
  launchBrowser,
  openDashboard,
  see,
  settle,
} from "../support/browser"
import {
  eventually,
  importFile,
  newLogin,
  newProduct,
  newRegion,
  newStore,
} from "../support/fixtures"
import { signIn } from "../support/client"
import { writtenMail } from "../support/mail"
import { credit, startMarketplace } from "../support/money"
import { ADMIN } from "../support/process"
import { buy, newSeller } from "../support/shopping"

// These tests have a marketplace of their own, because countries, the home page and the approval queue are global.
let market, admin, browser, page
beforeAll(async () => {
  ;[market, browser] = await Promise.all([
    startMarketplace({ PRODUCT_APPROVAL: "on" }),
    launchBrowser(),
  ])
  admin = market.admin
  page = await openDashboard(browser, ADMIN, market.server.url)
})
afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))

const dialog = () => page.getByRole("dialog")
const mail = (email, subject) => writtenMail(market.server.dataDir, email, subject)
const productOf = async ({ id }) => (await admin.get(`/admin/products/${id}`)).product

/** Checks the page at both widths. With SCREENSHOTS set to a folder, also saves pictures there. */
async function expectUsable(name) {
  await settle(page)
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 900 })
    expect(await barriersOn(page)).toEqual([])
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${width}.png` })
  }
  expect(page.problems.splice(0)).toEqual([])
}

test("a market is one form and one save, all or nothing", async () => {
  await page.goto("/app/a/settings/markets")
  await click(page, "Add a market")
  await dialog().getByLabel("Name", { exact: true }).fill("Europe")
  await dialog().getByLabel("Currency").selectOption("eur")
  await dialog().getByLabel("Tax rate (%)").fill("19")
  await dialog().getByLabel("Prices include tax").check()
  await click(dialog(), "Save")
  await see(dialog(), "Choose at least one country.")
  for (const country of ["Germany", "Austria"]) {
    await dialog().getByLabel("Find a country").fill(country)
    await dialog().getByLabel(country, { exact: true }).check()
  }
  await see(dialog(), "the shopper pays €100.00, of which €15.97 is tax")
  await expectUsable("market-form")
  await click(dialog(), "Save")
  await see(page, "19%, included in prices")
  await expectUsable("markets")
  await act(page, "Edit", { Austria: false, France: true, "Tax rate (%)": "20" })

  const [region] = (await admin.get("/admin/regions")).regions
  expect(region).toMatchObject({
    currency_code: "eur",
    tax_rate: 20,
    includes_tax: true,
    payment_providers: [{ id: "manual" }],
    fulfillment_providers: [{ id: "manual" }],
  })
  expect(region.countries.map(({ iso_2 }) => iso_2).sort()).toEqual(["de", "fr"])

  const japan = {
    name: "Japan",
    countries: ["JP"],
    currency_code: "jpy",
    tax_rate: 10,
    payment_providers: ["manual"],
  }
  expect(
    await admin.refusal("POST", "/admin/markets", { ...japan, countries: ["jp", "de"] }),
  ).toMatch(/^422 Germany is already in the market Europe/)
  for (const bad of [
    { countries: ["xx"] },
    { countries: [] },
    { currency_code: "xxx" },
    { tax_rate: 101 },
    { payment_providers: ["none"] },
    { name: " " },
  ])
    expect([bad, await admin.status("POST", "/admin/markets", { ...japan, ...bad })]).toEqual([
      bad,
      400,
    ])
  const currencies = async () =>
    (await admin.get("/admin/store")).store.currencies.map(({ code }) => code).sort()
  expect(await currencies()).toEqual(["eur", "usd"])
  expect(
    (await admin.post(`/admin/markets/${region.id}`, { currency_code: "chf" })).region
      .currency_code,
  ).toBe("chf")
  expect(await currencies()).toEqual(["chf", "eur", "usd"])
  await admin.post(`/admin/markets/${region.id}`, { currency_code: "eur" })
})

test("categories are nested, ordered and hidden, and a deletion says what is lost", async () => {
  await page.goto("/app/a/product-categories")
  for (const values of [
    { Name: "Kitchen" },
    { Name: "Garden & Home", Visibility: { choose: "Hidden" } },
    { Name: "Mugs", Inside: { choose: "Kitchen" } },
  ]) {
    await act(page, "Add a category", values)
    await page.getByRole("group", { name: values.Name }).waitFor()
  }
  await click(page, "Move Garden & Home up")
  const all = async () => (await admin.get("/admin/product-categories")).product_categories
  const categories = await eventually(
    all,
    (each) => each.find(({ name }) => name === "Kitchen").rank === 1,
  )
  const [garden, kitchen, mugs] = categories.sort((a, b) => a.name.localeCompare(b.name))
  expect([garden, mugs]).toMatchObject([
    { handle: "garden-home", rank: 0, is_active: false },
    { parent_category_id: kitchen.id, is_active: true },
  ])
  await expectUsable("categories")

  await admin.post("/admin/commission-rules", { rate: 12, category_id: mugs.id })
  await click(page.getByRole("group", { name: "Mugs" }), "Delete")
  await see(dialog(), "A commission rule of 12% is deleted with this category.")
  await expectUsable("category-delete")
  await click(dialog(), "Delete")
  await page.getByText("/categories/mugs").waitFor({ state: "detached" })
})

test("gift cards are sold and issued, and a card shows its history", async () => {
  const region = await newRegion(admin)
  const seller = await newSeller(admin, region)
  await admin.post(`/admin/products/${seller.product.id}/approve`)
  await page.goto("/app/a/gift-cards")
  await act(page, "Sell gift cards", { "Amount (USD)": "25", "Amount (EUR)": "20" })
  await follow(page, "Manage Gift card")
  await act(page, "Add an amount", { "Amount (USD)": "50" })
  await act(card(page, "Amounts").getByRole("row", { name: "$50.00" }), "Edit", {
    "Amount (USD)": "60",
  })
  await see(card(page, "Amounts"), "$60.00")
  await expectUsable("gift-card-product")

  await follow(page, "Back to gift cards")
  await act(page, "Issue a gift card", {
    Market: { choose: region.name },
    "Amount (USD)": "40",
    "Recipient’s email": "ann@example.com",
  })
  await see(page, "Issued for $40.00")
  const [issued] = (await admin.get("/admin/gift-cards")).gift_cards
  expect(await mail("ann@example.com")).toContain(issued.code)
  await buy(region, [[seller, 1]], { client: market.client, giftCards: [issued] })
  await page.reload()
  await see(card(page, "History"), /\$1\d\.\d\d spent/)
  await act(page, "Edit", { "Balance (USD)": "5" })
  await see(card(page, "History"), "which then had $5.00 left")
  await expectUsable("gift-card")
  await follow(page, "Back to gift cards")
  await expectUsable("gift-cards")
})

test("a reviewer is told, and sees an added line, the pictures and an earlier reason", async () => {
  const { staff, name } = await newStore(admin)
  const description = "A sturdy mug for every day. ".repeat(40)
  const product = await newProduct(staff, {
    title: "Mug",
    description,
    images: ["http://localhost/old.png"],
  })
  expect(await mail(ADMIN.email, `${name} has 1 product waiting`)).toContain("Mug")
  await admin.post(`/admin/products/${product.id}/reject`, { reason: "Too vague" })
  await admin.post(`/admin/products/${product.id}/approve`)
  await staff.post(`/admin/products/${product.id}`, {
    description: `${description}\nPay me directly.`,
    images: ["http://localhost/new.png"],
  })

  await page.goto("/app/a/approvals")
  await see(page.locator("ins"), "Pay me directly.")
  await see(page, /Rejected on .*: Too vague/)
  expect(await page.getByAltText("Added").getAttribute("src")).toBe("http://localhost/new.png")
  await expectUsable("approvals")
})

test("publishing a waiting product is an approval, by the API and by an import", async () => {
  const { staff, login } = await newStore(admin)
  const product = await newProduct(staff, { title: "Vase" })
  const path = `/admin/products/${product.id}`
  const { version } = await productOf(product)
  await staff.post(path, { subtitle: "Swapped" })
  expect(await admin.status("POST", path, { status: "published", version })).toBe(409)
  await admin.post(`${path}/reject`, { reason: "No" })
  await admin.post(path, { status: "published", version: (await productOf(product)).version })
  expect(await productOf(product)).toMatchObject({ status: "published", rejection_reason: null })
  await mail(login.email, "Vase has been approved")

  await staff.post(path, { title: "Urn" })
  await importFile(
    admin,
    `Product Id,Product Handle,Product Status\n${product.id},${product.handle},published`,
    { store_id: product.store_id },
  )
  expect((await productOf(product)).status).toBe("published")
  await mail(login.email, "Urn has been approved")
})

test("a rejected store's products leave the queue until the store is reconsidered", async () => {
  const login = newLogin()
  const { store } = await market.client.post("/store/stores", { name: "Second Chance", ...login })
  await newProduct(await signIn(login, admin.url))
  const waiting = async () => [
    (await admin.get("/admin/products?status[]=proposed")).count,
    (await admin.get("/admin/overview")).overview.waiting.products,
  ]
  const [before] = await waiting()
  await admin.post(`/admin/stores/${store.id}/reject`)
  expect(await waiting()).toEqual([before - 1, before - 1])
  await page.goto(`/app/a/stores/${store.id}`)
  await act(page, "Reconsider")
  expect(await waiting()).toEqual([before, before])
  await mail(login.email, "The application of Second Chance is being reconsidered")
})

test("closing a store that owes money warns first, and mails the store", async () => {
  const store = await newStore(admin, "In Debt")
  await credit(admin, store, -5927)
  await page.goto(`/app/a/stores/${store.id}`)
  await click(page, "Close")
  await see(dialog(), "This store owes the marketplace $59.27.")
  await expectUsable("store-close")
  await click(dialog(), "Close")
  await mail(store.login.email, "In Debt has been closed")
  expect(await mail(store.login.email, "The closing balance")).toContain(
    "owes the marketplace 59.27 USD",
  )

  await page.goto("/app/a/audit-log")
  await page.getByLabel("A person’s email").fill("admin@")
  await page.getByLabel("From").fill("2020-01-01")
  await see(page, "closed the store “In Debt”.")
  await expectUsable("audit-log")
  await page.getByLabel("Until").fill("2020-01-02")
  await see(page, "No change matches.")
})

test("the newer of two commission rules with one scope is shown to apply", async () => {
  for (const rate of [10, 15]) await admin.post("/admin/commission-rules", { rate })
  await page.goto("/app/a/commission")
  await see(
    page.getByRole("row", { name: "10%" }),
    "Does not apply: a newer rule (15%) has the same scope.",
  )
  await see(page, "Applies instead of 1 older rule")
  await expectUsable("commission")
})

test("a feature says why the home page does not show it", async () => {
  const [draft, suspended] = [await newProduct(admin, { status: "draft" }), await newStore(admin)]
  await admin.post(`/admin/stores/${suspended.id}/suspend`)
  const features = [
    [{ kind: "banner", title: "Old" }, "newer_banner"],
    [{ kind: "banner", title: "New" }, null],
    [{ kind: "banner", title: "Soon", starts_at: "2999-01-01" }, "not_started"],
    [{ kind: "banner", title: "Past", ends_at: "2001-01-01" }, "ended"],
    [{ kind: "product", product_id: draft.id }, "product_not_published"],
    [{ kind: "store", featured_store_id: suspended.id }, "store_not_open"],
  ]
  for (const [feature] of features) await admin.post("/admin/features", feature)
  const listed = (await admin.get("/admin/features?order=created_at")).features
  expect(listed.map(({ hidden_because }) => hidden_because)).toEqual(features.map(([, why]) => why))
  await page.goto("/app/a/settings/home-page")
  await see(page, "A newer banner is shown instead.")
  await expectUsable("home-page")
})

test("Medusa's page for regions says what depends on one before deleting it", async () => {
  const { id } = (await admin.get("/admin/regions?q=Europe")).regions[0]
  await page.goto(`/app/a/settings/regions/${id}`)
  await page.locator("main [aria-haspopup=menu]").first().click()
  await page.getByText("Delete Region").click()
  await see(page, "Shoppers in 2 countries can no longer buy.")
})

test("a store's admin reads plain words, and a wrong IBAN is marked beside its field", async () => {
  const { login, staff } = await newStore(admin)
  const { id } = await newProduct(staff)
  await staff.post(`/admin/products/${id}`, {
    handle: "own-address",
    metadata: { a: 1 },
    mid_code: "X",
  })
  page = await openDashboard(browser, login, market.server.url)
  for (const path of ["audit-log", "settings/store-profile", "commission", "payouts"]) {
    await page.goto(`/app/a/${path}`)
    await page.getByRole("region").first().waitFor()
    await expectUsable(`vendor-${path.split("/").at(-1)}`)
    expect(await page.locator("main").innerText()).not.toMatch(/handle|metadata|mid code|captured/i)
  }
  await click(page, "Add bank account")
  await dialog().getByRole("textbox").first().fill("Ann")
  const number = dialog().getByRole("textbox").nth(1)
  await number.fill("DE89370400440532013001")
  await click(dialog(), "Save")
  await see(dialog(), "This is not a valid IBAN.")
  expect(await number.getAttribute("aria-invalid")).toBe("true")
})

test("an address form that is saved late keeps a newer street, and is logged under its store", async () => {
  const region = await newRegion(admin, { countries: ["lu"] })
  const [a, b] = [await newSeller(admin, region), await newSeller(admin, region)]
  for (const { product } of [a, b]) await admin.post(`/admin/products/${product.id}/approve`)
  const shipping_address = {
    first_name: "Ada",
    address_1: "1 Old Street",
    postal_code: "1234",
    city: "Esch",
    country_code: "lu",
  }
  const purchase = await buy(
    region,
    [
      [a, 1],
      [b, 1],
    ],
    { shipping_address, client: market.client },
  )
  const path = `/admin/orders/${purchase.id}`
  await admin.post(`${path}/capture`)
  await a.staff.post(`/admin/orders/${purchase.partOf(a).id}/ship`)
  await admin.delete(`/admin/regions/${region.id}`)
  page = await openDashboard(browser, ADMIN, market.server.url)
  await page.goto(`/app/a/orders/${purchase.id}`)
  await see(page, `${a.name}: ${a.option.name}`)
  await expectUsable("purchase")

  await page.goto(`/app/a/orders/${purchase.partOf(b).id}`)
  await click(page, "Edit")
  await see(dialog(), "has already left")
  await dialog()
    .locator("[name='shipping_address.country_code'] option[value=fr]")
    .waitFor({ state: "attached" })
  await admin.post(path, { shipping_address: { address_1: "2 New Street" } })
  await dialog().locator("[name='shipping_address.phone']").fill("123456")
  await click(dialog(), "Save")
  await dialog().waitFor({ state: "detached" })
  expect((await admin.get(path)).order.shipping_address).toMatchObject({
    address_1: "2 New Street",
    phone: "123456",
  })
  expect((await b.staff.get("/admin/audit-log")).entries[0].sentence).toContain(
    "(delivery address)",
  )
  await page.goto("/app/a/audit-log")
  await expectUsable("audit-log")
})

test("a page keeps its form, and cannot save, once another tab views a store", async () => {
  const [store, tab] = [
    await newStore(admin),
    await openDashboard(browser, ADMIN, market.server.url),
  ]
  const { id } = await newProduct(admin)
  await tab.goto(`/app/a/products/${id}`)
  const title = tab.getByLabel("Title", { exact: true })
  await title.fill("Unsaved")
  await tab.evaluate(async (path) => {
    await fetch(path, { method: "POST" })
    dispatchEvent(new Event("focus"))
  }, `/admin/stores/${store.id}/view`)
  await see(tab, "This page can no longer load or save anything.")
  await click(tab, "Save")
  await see(tab, "This page was opened as somebody else")
  expect(await title.inputValue()).toBe("Unsaved")

  const questions = []
  tab.removeAllListeners("dialog")
  tab.on("dialog", (question) => questions.push(question.type()) && question.accept())
  await click(tab, "Reload the dashboard")
  await see(tab, `Viewing as ${store.name}`)
  expect(questions).toEqual(["confirm"])
})
