// The marketplace runs in a made-up translation that has only Greek letters, and its data is Greek too.
// Any Latin word on a page has therefore bypassed the catalogue.
import fs from "node:fs"
import { launchBrowser, open, openPage, settle, signInOn } from "../support/browser"
import { shopper, superAdmin } from "../support/client"
import { migratedDatabase } from "../support/database"
import {
  newDiscount,
  newLogin,
  newProduct,
  newRegion,
  newShippingOption,
  newStore,
} from "../support/fixtures"
import { ADMIN, startServer } from "../support/process"
import { configOf, newProject } from "../support/project"
import { buy, newCustomer, newGiftCard, refund, ship } from "../support/shopping"

const GREEK = "αβψδεφγηιξκλμνοπϙρστθωϝχυζ"

/** In ICU's syntax, text and syntax alternate with each level of braces. */
function pseudo(message) {
  let depth = 0
  return message.replace(/[{}a-z]/gi, (character) => {
    if ("{}".includes(character)) depth += character === "{" ? 1 : -1
    else if (depth % 2 === 0) return GREEK[parseInt(character, 36) - 10]
    return character
  })
}

/** Addresses, generated ids and codes, abbreviations, and the names of time zones and carriers. */
const NOT_LANGUAGE =
  /\S+@\S+|\S*\/\S*|\w+-[\dA-Fa-f]{10}|\w+_[\dA-Z]{26}|#[\da-f]{6}|\b[A-Z\d]{1,4}\b|\{number\}|TRACK-1|FedEx|Royal Mail/g

/** The web addresses that the server makes of the Greek names, and the second language's own name. */
const DATA = /\b(koypa|piato|xylo|new-store|markethall|Deutsch)\b/g

/** The texts on a page that have Latin letters, also those that are hidden or only for screen readers. */
async function bypassesOn(page): Promise<string[]> {
  const texts = await page.evaluate(() => {
    // The password input hides Medusa's button, which comes right after the input.
    const isReplaced = (element) =>
      element.closest("[type=password] + div") && !element.checkVisibility()
    const elements = [...document.querySelectorAll("body *")].filter(
      (element) =>
        !isReplaced(element) &&
        !element.closest(
          "script, noscript, pre, code, datalist, [hreflang], [name=time_zone], [name=locale]",
        ),
    )
    return [
      document.title,
      ...elements.flatMap((element) => [
        ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : "")),
        ...["aria-label", "placeholder", "title", "alt"].map(
          (name) => element.getAttribute(name) ?? "",
        ),
      ]),
    ]
  })
  const { pathname } = new URL(page.url())
  return texts
    .filter((text) => /[a-z]{2}/i.test(text.replace(NOT_LANGUAGE, "").replace(DATA, "")))
    .map((text) => `${pathname}: ${text}`)
}

let server, browser, store, product, category, shopperLogin, purchase, details

beforeAll(async () => {
  const english = JSON.parse(fs.readFileSync("data/messages/en.json", "utf8"))
  const greek = Object.entries(english).map(([key, message]) => [key, pseudo(message)])
  const cwd = newProject({
    "el.json": JSON.stringify(Object.fromEntries(greek)),
    "medusa-config.js": configOf(`{ messages: { el: require("./el.json") } }`),
  })
  const env = { DATABASE_URL: await migratedDatabase(), PAYOUT_HOLD_DAYS: "0" }
  ;[server, browser] = await Promise.all([startServer(env, { cwd }), launchBrowser()])
  const admin = await superAdmin(server.url)
  await admin.post("/admin/marketplace", { name: "Αγορά", terms: "Όροι", locales: ["el", "de"] })
  await admin.post("/admin/commission-rules", { rate: 7.5 })
  const region = await newRegion(admin, { name: "Ελλάδα", countries: ["gr", "cy"] })
  ;({ product_category: category } = await admin.post("/admin/product-categories", {
    name: "Κούπες",
    handle: "mugs",
    is_active: true,
  }))
  store = await newStore(admin, "Κεραμικά")
  const newMug = (title, fields = {}) =>
    newProduct(store.staff, {
      title,
      options: [{ title: "Χρώμα" }],
      variant: { title: "Μπλε", options: [{ value: "Μπλε" }] },
      categories: [{ id: category.id }],
      ...fields,
    })
  product = await newMug("Κούπα")
  const unfinished = await newMug("Πιάτο", { status: "draft", variants: [] })
  const option = await newShippingOption(store.staff, region, 500, { name: "Ταχυδρομείο" })
  const seller = { ...store, variant: product.variant, option }
  const names = { first_name: "Άννα", last_name: "Λύρα" }
  const { client, customer, login } = await newCustomer(server.url, undefined, names)
  shopperLogin = login
  const address = {
    ...names,
    address_1: "Οδός 1",
    city: "Αθήνα",
    postal_code: "10431",
    country_code: "gr",
  }
  const order = {
    client,
    email: customer.email,
    shipping_address: address,
    billing_address: address,
  }
  purchase = await buy(region, [[seller, 2]], order)
  await buy(region, [[seller, 1]], order)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(store.staff, purchase.partOf(store), 1)
  await refund(store.staff, purchase.partOf(store), 100)
  // A review without a first name gets a name from the server.
  await client.post("/store/customers/me", { first_name: "" })
  await client.post("/store/reviews", { product_id: product.id, rating: 2, text: "Θαμπή" })
  await shopper(server.url).post("/store/stores", { name: "Ξύλο", ...newLogin() })
  const code = await newDiscount(store.staff, region, { type: "percentage", value: 10 })
  const { price_list } = await store.staff.post("/admin/price-lists", {
    name: "Άνοιξη",
    description: "Άνοιξη",
    type: "sale",
    prices: [{ variant_id: product.variant.id, currency_code: "usd", amount: 800 }],
  })
  const card = await newGiftCard(admin, region, 500)
  details = {
    staff: [
      `orders/${purchase.partOf(store).id}`,
      `products/${product.id}`,
      `products/${unfinished.id}`,
      `customers/${customer.id}`,
      `discounts/${code.id}`,
      `pricing/${price_list.id}`,
    ],
    superAdmin: [`orders/${purchase.id}`, `stores/${store.id}`, `gift-cards/${card.id}`],
  }
})

afterAll(() => Promise.all([browser?.close(), server?.stop()]))

test("the shop has no text that bypasses the catalogue", async () => {
  const page = await openPage(browser, server.url, { locale: "el" })
  const found = []
  async function visit(...paths) {
    for (const path of paths) {
      await page.goto(path)
      found.push(...(await bypassesOn(page)))
    }
  }
  await visit(
    "/",
    "/search?q=ζζζζ",
    `/categories/${category.handle}`,
    "/stores",
    "/country",
    "/cart",
  )
  await visit(`/stores/${product.store.handle}`, "/pages/terms", "/nothing", "/orders/order_0")
  await visit("/account/sign-up", "/account/forgot-password", "/account/reset-password")
  await visit("/account/claim-orders", "/account/sign-in")
  await page.locator("[name=email]").fill(shopperLogin.email)
  await page.locator("[name=password]").fill(shopperLogin.password)
  await Promise.all([page.waitForURL("**/account"), page.keyboard.press("Enter")])
  await visit("/account", "/account/addresses", "/account/favourites", `/orders/${purchase.id}`)
  await visit(`/products/${product.handle}`)
  await page.locator(".add button").click()
  await page.locator(".outcome .notice").waitFor()
  found.push(...(await bypassesOn(page)))
  await visit("/cart", "/checkout")
  expect(page.url()).toContain("/checkout")
  expect([...new Set(found), ...page.problems]).toEqual([])
})

const pathsIn = (page, selector): Promise<string[]> =>
  page.locator(selector).evaluateAll((links) => links.map(({ pathname }) => pathname))

/** The forms that have been read, by the text of their button. */
const openedForms = new Set()

async function bypassesInForms(page): Promise<string[]> {
  const found = []
  for (const button of await page.locator("button[aria-haspopup=dialog]:enabled").all()) {
    const label = await button.evaluate((each) => each.ariaLabel ?? each.textContent)
    if (openedForms.has(label)) continue
    openedForms.add(label)
    await button.dispatchEvent("click")
    await settle(page)
    found.push(...(await bypassesOn(page)))
    await page.keyboard.press("Escape")
    await page.getByRole("dialog").waitFor({ state: "detached" })
  }
  return found
}

test.each(["staff", "superAdmin"])(
  "the dashboard of %s has no text that bypasses the catalogue",
  async (role) => {
    const page = await openPage(browser, server.url, { locale: "el" })
    const found = []
    for (const path of role === "staff" ? ["invite", "reset-password", "login#sell"] : []) {
      await page.goto(`/app/${path}`)
      await page.locator("main h1").waitFor()
      await settle(page)
      found.push(...(await bypassesOn(page)))
    }
    await signInOn(page, role === "staff" ? store.login : ADMIN)
    await page.locator("nav a").first().waitFor()
    await page.addStyleTag({ content: "* { animation: none !important }" })
    await open(page, "/app/a/settings")
    // The super-admins' third group of settings leads to Medusa's own pages.
    const paths = await pathsIn(page, "nav a, main [role=region]:nth-child(-n + 2) a")
    for (const path of new Set([...paths, ...details[role].map((each) => `/app/a/${each}`)])) {
      await open(page, path)
      found.push(...(await bypassesOn(page)), ...(await bypassesInForms(page)))
    }
    expect(paths.length).toBeGreaterThan(15)
    expect([...new Set(found), ...page.problems]).toEqual([])
  },
)
