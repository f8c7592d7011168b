import {
  act,
  barriersOn,
  card,
  click,
  follow,
  launchBrowser,
  openPage,
  see,
  signInOn,
} from "../../../support/browser"
import { eventually, newDiscount, newLogin, newRegion } from "../../../support/fixtures"
import { linkIn, writtenMail } from "../../../support/mail"
import { startMarketplace } from "../../../support/money"
import { ADMIN } from "../../../support/process"
import { newSeller } from "../../../support/shopping"

let market, browser, url, region, seller

beforeAll(async () => {
  ;[market, browser] = await Promise.all([startMarketplace(), launchBrowser()])
  url = market.server.url
  region = await newRegion(market.admin, { currency_code: "usd", countries: ["de"] })
  seller = await newSeller(market.admin, region, { title: "Tasse" })
})

afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))

const pageIn = (locale) => openPage(browser, url, { locale })
const languageOf = (page) => page.locator("html").evaluate(({ lang, dir }) => `${lang} ${dir}`)
const localesNow = async () => (await market.admin.get("/admin/marketplace")).marketplace.locales

test("the operator adds, reorders and removes languages", async () => {
  const page = await signInOn(await pageIn("en"), ADMIN)
  await page.goto("/app/a/settings/brand")
  const languages = card(page, "Languages")
  for (const choose of ["German", "French", "Arabic, with English texts"])
    await act(languages, "Add a language", { Language: { choose } })
  await act(languages, "Add a language", {
    Language: { choose: "Another language or region" },
    "Language code": "pt_br",
  })
  expect(await localesNow()).toEqual(["en", "de", "fr", "ar", "pt-BR"])
  await act(languages.getByRole("row", { name: "/pt-br/" }), "Remove")
  await act(languages.getByRole("row", { name: "/de/" }), "Make default")
  await see(page, "Sprache hinzufügen")
  expect(await localesNow()).toEqual(["de", "en", "fr", "ar"])
  await act(page, "Sprache Ihres Teams", { Sprache: { choose: "Englisch · English" } })
  await act(languages.getByRole("row", { name: "/en/" }), "Make default")
  expect(await localesNow()).toEqual(["en", "de", "fr", "ar"])
  expect([...(await barriersOn(page)), ...page.problems]).toEqual([])
})

test("a shopper buys in German from a French store", async () => {
  await market.admin.post("/admin/marketplace", { locales: ["en", "de", "fr", "ar"] })
  const vendor = await signInOn(await pageIn("en"), seller.login)
  await vendor.goto("/app/a/settings/store-profile")
  await act(vendor, "Edit profile", { Language: { choose: "French · Français" } })
  await see(vendor, "Se déconnecter")
  const code = await newDiscount(
    seller.staff,
    region,
    { type: "percentage", value: 10 },
    { is_disabled: true },
  )

  const page = await pageIn("de-DE")
  await page.goto(`/products/${seller.product.handle}`)
  await see(page, "Add to cart")
  expect(await barriersOn(page)).toEqual([])
  await follow(page.getByRole("complementary", { name: "in Ihrer Sprache" }), "Deutsch")
  await click(page, "In den Warenkorb")
  await follow(page, "Warenkorb ansehen")
  await page.getByLabel("Rabattcode oder Gutschein").fill(code.code)
  await click(page, "Einlösen")
  await see(page, `Der Rabattcode ${code.code} ist deaktiviert.`)

  await follow(page, "Français")
  await see(page, "Votre panier")
  await see(page, "Tasse")
  expect(await page.locator(".language-offer").count()).toBe(0)
  await follow(page, "Deutsch")
  await click(page, "Zur Kasse")
  const { email } = newLogin()
  const fields = {
    email,
    first_name: "Jana",
    last_name: "Roth",
    address_1: "Weg 1",
    postal_code: "10115",
    city: "Berlin",
  }
  for (const [name, value] of Object.entries(fields))
    await page.locator(`[name=${name}]`).fill(value)
  await click(page, "Zahlungspflichtig bestellen")
  await see(page, "Ihre Bestellung wurde aufgegeben")
  await see(page, "16,50 $")

  const { dataDir } = market.server
  const link = linkIn(await writtenMail(dataDir, email, "Ihre Bestellung"))
  const [, id] = /\/de\/orders\/(\w+)/.exec(link)
  await market.admin.post(`/admin/orders/${id}/capture`)
  const invoice = page.getByRole("link", { name: /^Rechnung/ })
  await eventually(() => page.goto(link).then(() => invoice.count()))
  await invoice.click()
  await page.getByRole("heading", { name: /^Rechnung/ }).waitFor()
  expect(await languageOf(page)).toBe("de ltr")

  await writtenMail(dataDir, seller.login.email, "Nouvelle commande")
  await follow(vendor, "Commandes")
  await see(vendor, "À expédier")
  await see(vendor, /16,50\s\$US/)
  expect(await languageOf(vendor)).toBe("fr ltr")
  expect([...page.problems, ...vendor.problems]).toEqual([])
})

test("a super-admin who views as a French store keeps their language", async () => {
  await seller.staff.post(`/admin/stores/${seller.id}`, { locale: "fr" })
  const page = await signInOn(await pageIn("de"), ADMIN)
  expect((await page.request.post(`/admin/stores/${seller.id}/view`)).status()).toBe(200)
  await page.reload()
  await see(page, `Viewing as ${seller.name}`)
})

test("the login has the browser's language, and a store that signs up keeps the shop's", async () => {
  for (const [locale, expected] of [
    ["es-MX", "es ltr"],
    ["sv", "en ltr"],
  ]) {
    const page = await pageIn(locale)
    await page.goto("/app/login")
    await page.locator("[name=email]").waitFor()
    expect(await languageOf(page)).toBe(expected)
  }
  const page = await pageIn("en")
  await page.goto("/ar/")
  await follow(page, "Sell with us")
  const { email, password } = newLogin()
  await page.getByLabel("Store name").fill("Souk")
  await page.getByLabel("Your email").fill(email)
  await page.getByLabel("Choose a password").fill(password)
  await click(page, "Apply")
  await see(page, "waiting for approval")
  expect(await languageOf(page)).toBe("ar rtl")
})
