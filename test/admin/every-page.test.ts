import fs from "node:fs"
import { barriersOn, launchBrowser, open, openDashboard, see, settle } from "../support/browser"
import { superAdmin } from "../support/client"
import { newDiscount, newMember, newRegion } from "../support/fixtures"
import { ADMIN } from "../support/process"
import { buy, newCustomer, newSeller, ship } from "../support/shopping"

// Set SCREENSHOTS to a folder to get a picture of each page, in each role and at both widths.
const { SCREENSHOTS } = process.env

const MEDUSAS_WORDS =
  /\b(handles?|price lists?|overrides?|sales channels?|metadata|MID code|captured|raw discount|medusa)\b/i
const NOT_FOR_STAFF = /Groups|Customer availability|Mark payment received|Swaps|Sold by|Drafts/

let browser, store, detailsPages, operatorsPages
beforeAll(async () => {
  const admin = await superAdmin()
  const region = await newRegion(admin)
  ;[browser, store] = await Promise.all([launchBrowser(), newSeller(admin, region)])
  await store.staff.post("/admin/onboarding", { is_complete: true })
  const { client, customer } = await newCustomer()
  const purchase = await buy(region, [[store, 2]], { client, email: customer.email })
  const order = purchase.partOf(store)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(store.staff, order, 1)
  await client.post("/store/reviews", { product_id: store.product.id, rating: 2, text: "Dim" })
  const discount = await newDiscount(store.staff, region, { type: "percentage", value: 10 })
  const { price_list } = await store.staff.post("/admin/price-lists", {
    name: "Spring",
    description: "Spring",
    type: "sale",
    prices: [{ variant_id: store.variant.id, currency_code: "usd", amount: 800 }],
  })
  const { gift_card } = await admin.post("/admin/gift-cards", { region_id: region.id, value: 500 })
  detailsPages = [
    `orders/${order.id}`,
    `products/${store.product.id}`,
    `customers/${customer.id}`,
    `discounts/${discount.id}`,
    `pricing/${price_list.id}`,
    "pricing/new",
  ]
  operatorsPages = [`orders/${purchase.id}`, `stores/${store.id}`, `gift-cards/${gift_card.id}`]
})
afterAll(() => browser?.close())

/** The names and addresses of the links that match a selector. */
const linksIn = (page, selector): Promise<{ name: string; path: string }[]> =>
  page.locator(selector).evaluateAll((links) =>
    links.map((link) => ({
      name: (link.querySelector("h3") ?? link).textContent,
      path: link.pathname,
    })),
  )

async function faultsOn(page, role): Promise<string[]> {
  const { pathname } = new URL(page.url())
  const faults = []
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 900 })
    faults.push(...(await barriersOn(page)).map((barrier) => `${width} px ${barrier}`))
    if (!SCREENSHOTS) continue
    const name = `${role}${pathname.replaceAll("/", "-")}-${width}.png`
    fs.writeFileSync(`${SCREENSHOTS}/${name}`, await page.screenshot({ fullPage: true }))
  }
  const text = await page.locator("body").innerText()
  const labels = await page
    .locator("[aria-label], [placeholder]")
    .evaluateAll((all) => all.map((each) => `${each.ariaLabel} ${each.placeholder}`))
  const unwanted = [/There is no such|not for your role|could not be loaded/]
  if (role !== "super-admin") unwanted.push(MEDUSAS_WORDS, NOT_FOR_STAFF)
  for (const pattern of unwanted) {
    const [found] = `${text} ${labels} ${await page.title()}`.match(pattern) ?? []
    if (found) faults.push(`${pathname} says "${found}"`)
  }
  return faults
}

/** Visits the menu's pages, the settings and the details pages. Medusa's pages under Advanced only have to load. */
async function visitAll(page, role, details) {
  await see(page, "Sign out")
  await settle(page)
  await open(page, "/app/a/settings")
  const menu = await linksIn(page, "nav[aria-label=Main] a")
  const settings = await linksIn(page, "main [role=region]:not([aria-label=Advanced]) a")
  const advanced = await linksIn(page, "main [aria-label=Advanced] a")
  const faults = []
  const paths = [...menu, ...settings].map(({ path }) => path)
  for (const path of new Set([...paths, ...details.map((each) => `/app/a/${each}`)])) {
    await open(page, path)
    faults.push(...(await faultsOn(page, role)))
  }
  for (const { path } of advanced) await open(page, path)
  const names = (links) => links.map(({ name }) => name).join(", ")
  return {
    menu: names(menu),
    settings: names(settings),
    advanced: names(advanced),
    faults: [...faults, ...page.problems],
  }
}

const VENDORS_MENU =
  "Overview, Orders, Messages, Cases, Products, Prices and stock, Customers, Reviews, Performance, Codes, Sales, Payouts, Reports, Commission"
const TIMEOUT_MS = 300_000

test(
  "a member's pages",
  async () => {
    const page = await openDashboard(browser, (await newMember(store)).login)
    expect(await visitAll(page, "member", detailsPages)).toEqual({
      menu: `${VENDORS_MENU}, Settings`,
      settings: "Store profile, Shipping, Team, Carriers, Your profile, Mail",
      advanced: "",
      faults: [],
    })
    for (const path of [
      "gift-cards",
      "audit-log",
      "customers/groups",
      "settings/regions",
      "settings/details",
      "collections/pcol_1",
      "Stores",
    ]) {
      await open(page, "/app/a/settings")
      await open(page, `/app/a/${path}`)
      await see(page, "This page is not for your role")
    }
    expect(page.problems).toEqual([])
  },
  TIMEOUT_MS,
)

test(
  "a store admin's pages",
  async () => {
    const page = await openDashboard(browser, store.login)
    expect(await visitAll(page, "store-admin", detailsPages)).toEqual({
      menu: `${VENDORS_MENU}, Audit log, Settings`,
      settings: "Store profile, Shipping, Team, Carriers, Currencies, Your profile, Mail",
      advanced: "",
      faults: [],
    })
    await open(page, `/app/a/${detailsPages[0]}`)
    expect(await page.locator("main").innerText()).toMatch(/Open a return\s+Make a claim/)
  },
  TIMEOUT_MS,
)

test(
  "a super-admin's pages",
  async () => {
    const page = await openDashboard(browser, ADMIN)
    expect(await visitAll(page, "super-admin", [...detailsPages, ...operatorsPages])).toEqual({
      menu: "Overview, Orders, Messages, Cases, Approvals, Products, Prices and stock, Categories, Customers, Reviews, Performance, Codes, Sales, Gift cards, Payouts, Reports, Commission, Stores, Markets, Audit log, Settings",
      settings:
        "Brand and legal pages, Markets, Home page, Store profile, Shipping, Background jobs, Carriers, Users, Your profile, Mail",
      advanced:
        "Regions, Taxes, Currencies, Return reasons, Sales channels, API keys, Link templates",
      faults: [],
    })
  },
  TIMEOUT_MS,
)
