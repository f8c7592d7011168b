import {
  barriersOn,
  card,
  click,
  launchBrowser,
  openDashboard,
  PHONE,
  see,
} from "../support/browser"
import { superAdmin } from "../support/client"
import { newRegion, newShippingOption, newStore, unique } from "../support/fixtures"
import { ADMIN } from "../support/process"
import { newMug, offerLocales } from "../support/translations"

offerLocales(["en", "de"])

let browser, admin
beforeAll(async () => ([browser, admin] = await Promise.all([launchBrowser(), superAdmin()])))
afterAll(() => browser?.close())

const germanOf = async (path) => (await admin.get(`/admin${path}/translations/de`)).translation

async function check(page, name) {
  await page.waitForFunction(() => !document.getAnimations().length)
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/translations-${name}.png` })
  expect(await barriersOn(page)).toEqual([])
}

/** Opens the translations within a part of the page, fills in German texts by their labels, and saves. */
async function translateIn(within, name, texts) {
  await click(within, "Translate")
  const dialog = within.page().getByRole("dialog")
  const german = dialog.getByRole("group", { name: "German" })
  await german.waitFor()
  for (const [label, text] of Object.entries(texts))
    await german.getByLabel(label, { exact: true }).fill(text)
  await check(within.page(), name)
  await click(dialog, "Save")
  await dialog.waitFor({ state: "detached" })
}

const germanRow = (page) => card(page, "Translations").getByRole("listitem", { name: "German" })

test("a store translates a product, its profile and a shipping option, and imports a sheet", async () => {
  const store = await newStore(admin)
  const product = await newMug(store.staff)
  const option = await newShippingOption(store.staff, await newRegion(admin), 500)
  await store.staff.post(`/admin/stores/${store.id}`, { description: "We pot." })
  const page = await openDashboard(browser, store.login, undefined, PHONE)

  await page.goto(`/app/a/products/${product.id}`)
  await translateIn(germanRow(page), "product", {
    Title: "Tasse",
    "Option “Colour”": "Farbe",
    "Colour: Red": "Rot",
  })
  await see(germanRow(page), "3 of 8 translated")
  await store.staff.post(`/admin/products/${product.id}`, { title: "Cup" })
  await page.reload()
  await see(germanRow(page), "Out of date")
  await germanRow(page).scrollIntoViewIfNeeded()
  await check(page, "card")
  await translateIn(germanRow(page), "outdated", {})
  expect(await germanOf(`/products/${product.id}`)).toMatchObject({ title: "Tasse", outdated: [] })

  await page.goto("/app/a/settings/store-profile")
  await translateIn(germanRow(page), "store", { Description: "Wir töpfern." })
  expect((await germanOf(`/stores/${store.id}`)).description).toBe("Wir töpfern.")

  await page.setViewportSize({ width: 1280, height: 900 })
  await page.goto("/app/a/settings/shipping")
  await translateIn(page.getByRole("row").filter({ hasText: option.name }), "shipping", {
    Name: "Paket",
  })
  expect((await germanOf(`/shipping-options/${option.id}`)).name).toBe("Paket")

  await page.goto("/app/a/products")
  await click(page, "Translations sheet")
  const dialog = page.getByRole("dialog")
  const buffer = Buffer.from(
    `Kind;Id;Field;Original;Translation [de]\nproduct;${product.id};title;Cup;Becher`,
  )
  await dialog
    .getByLabel("File", { exact: true })
    .setInputFiles({ name: "t.csv", mimeType: "text/csv", buffer })
  await click(dialog, "Check the file")
  await see(dialog, "New translations: 0. Changed: 1. Unchanged: 0.")
  await check(page, "sheet")
  await click(dialog, "Import")
  await dialog.waitFor({ state: "detached" })
  expect((await germanOf(`/products/${product.id}`)).title).toBe("Becher")
  expect(page.problems).toEqual([])
})

test("the operator translates a category, a banner and a legal page", async () => {
  const { product_category: category } = await admin.post("/admin/product-categories", {
    name: unique("Mugs"),
  })
  const { feature } = await admin.post("/admin/features", {
    kind: "banner",
    title: unique("Spring"),
  })
  await admin.post("/admin/marketplace", { returns: "Send it back." })
  const page = await openDashboard(browser, ADMIN)
  await page.goto("/app/a/product-categories")
  await translateIn(page.getByRole("group", { name: category.name }), "category", {
    Name: "Tassen",
  })
  await page.goto("/app/a/settings/home-page")
  await translateIn(page.getByRole("row").filter({ hasText: feature.title }), "banner", {
    Title: "Frühling",
  })
  await page.goto("/app/a/settings/brand")
  await translateIn(germanRow(page), "marketplace", { Returns: "Rückgabe" })
  await check(page, "brand")
  expect([
    (await germanOf(`/product-categories/${category.id}`)).name,
    (await germanOf(`/features/${feature.id}`)).title,
    (await germanOf("/marketplace")).returns,
  ]).toEqual(["Tassen", "Frühling", "Rückgabe"])

  await admin.post("/admin/marketplace", { locales: ["en"] })
  await page.reload()
  await see(page, "Payment instructions")
  expect(await card(page, "Translations").count()).toBe(0)
  expect(page.problems).toEqual([])
})
