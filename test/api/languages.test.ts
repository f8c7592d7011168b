import fs from "node:fs"
import { Client, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { newLogin } from "../support/fixtures"
import { linkIn, writtenMail } from "../support/mail"
import { buy, newCart, newCustomer, refund, ship, twoSellers } from "../support/shopping"
import { offerLocales } from "../support/translations"

const MESSAGES = Object.fromEntries(
  ["en", "de", "fr", "es"].map((locale) => [
    locale,
    JSON.parse(fs.readFileSync(`data/messages/${locale}.json`, "utf8")),
  ]),
)

/** A shipped message whose placeholders are all plain. */
const text = (locale, key, values = {}) =>
  MESSAGES[locale][key].replace(/\{(\w+)\}/g, (_, name) => values[name])

const asking = (locale) => new Client({ "x-medusa-locale": locale })

const mailTo = (email, locale, key, values) =>
  writtenMail(process.env.TEST_DATA_DIR, email, text(locale, key, values).replace(/\s+/g, " "))

offerLocales(["en", "de", "es"])

let admin, region, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, a, b } = await twoSellers(admin))
  await a.staff.post(`/admin/stores/${a.id}`, { locale: "fr" })
})

test("a store follows the marketplace's first locale until it chooses one", async () => {
  const localeOf = async ({ id }) => (await admin.get(`/admin/stores/${id}`)).store.locale
  const { marketplace } = await admin.post("/admin/marketplace", { locales: ["DE_ch", "en"] })
  expect(marketplace.locales).toEqual(["de-CH", "en"])
  expect([await localeOf(a), await localeOf(b)]).toEqual(["fr", "de-CH"])

  await admin.post("/admin/marketplace", { locales: ["en", "de", "es"] })
  await b.staff.post(`/admin/stores/${b.id}`, { locale: "es" })
  await b.staff.post(`/admin/stores/${b.id}`, { locale: null })
  expect(await localeOf(b)).toBe("en")
})

test.each([[[]], [["de", "DE"]], [["german"]], [[1]], ["de"], [null]])(
  "the locales %j are refused",
  async (locales) => {
    expect(await admin.refusal("POST", "/admin/marketplace", { locales })).toMatch(/^400 .*locales/)
  },
)

describe("a refusal", () => {
  const path = "/store/stores/store_none"

  test("is in the language of the header or the query, with the same reason and values", async () => {
    const { body: plain } = await new Client().try("GET", path)
    const { body: german } = await asking("de-AT").try("GET", path)
    const { body: french } = await asking("de").try("GET", `${path}?locale=fr`)
    expect(new Set([plain.message, german.message, french.message]).size).toBe(3)
    expect({ ...german, message: plain.message }).toEqual(plain)
    expect((await asking("ja").try("GET", path)).body.message).toBe(
      (await asking("en").try("GET", path)).body.message,
    )
  })

  test("of a validator or of Medusa is translated too", async () => {
    const cart = await newCart(region, [[a, 1]])
    const change = (body) => asking("de").refusal("POST", `/store/carts/${cart.id}`, body)
    expect(await change({ email: "none", colour: 1 })).toBe(
      `400 ${text("de", "refusal.validator.unknown", { field: "colour" })}, ${text("de", "refusal.validator.email", { field: "email" })}`,
    )
    expect(await change({ discounts: [{ code: "NO-SUCH" }] })).not.toMatch(/not found/)
    expect(await change({ gift_cards: [{ code: "NO-SUCH" }] })).not.toMatch(/not found/)
  })

  test("names a query's locale that is none", async () => {
    const { status, body } = await new Client().try("GET", "/store/regions?locale=<b>")
    expect([status, body.reason]).toEqual([400, "locale_invalid"])
    expect(await new Client().status("GET", "/store/regions?locale=de")).toBe(200)
  })
})

test("an order keeps its shopper's language, whoever acts on it later, and each store reads its own", async () => {
  const client = asking("de-DE")
  const lines = [
    [a, 1],
    [b, 1],
  ]
  // A payment provider's webhook completes a cart without a locale.
  const cart = await newCart(region, lines, { client })
  const { data: purchase } = await new Client().post(`/store/carts/${cart.id}/complete`)
  const part = purchase.children.find(({ store_id }) => store_id === a.id)
  const number = { number: purchase.display_id }

  const confirmation = await mailTo(purchase.email, "de", "mail.confirmation.subject", number)
  expect(confirmation).toContain("10,00 USD")
  expect(linkIn(confirmation)).toContain(`/de/orders/${purchase.id}?token=`)
  await mailTo(a.login.email, "fr", "mail.toStore.newOrder.subject", number)
  await mailTo(b.login.email, "en", "mail.toStore.newOrder.subject", number)

  const staff = new Client({ ...a.staff.headers, "x-medusa-locale": "fr" })
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const slip = await staff.get(`/admin/orders/${part.id}/packing-slip`)
  expect(slip).toContain(text("de", "document.slip.shipTo"))
  await ship(staff, part)
  await refund(staff, part, 100)
  await mailTo(purchase.email, "de", "mail.shipment.subject", number)
  await mailTo(purchase.email, "de", "mail.refund.subject", number)

  const invoice = await staff.get(`/admin/orders/${part.id}/invoice`)
  expect(invoice).toContain('<html lang="de"')
  expect(invoice).toContain(text("de", "document.invoice.seller"))
  expect(await admin.get(`/admin/orders/${part.id}/invoice`)).toBe(invoice)

  const month = new Date().toISOString().slice(0, 7)
  expect(await a.staff.get(`/admin/reports/commission?month=${month}`)).toContain('<html lang="fr"')
})

test("an order in a language that is not offered, or in none, is in the default", async () => {
  for (const client of [asking("fr"), new Client()]) {
    const { id } = await buy(region, [[b, 1]], { client })
    const rows = await sql(`SELECT markethall_locale FROM "order" WHERE id = $1`, [id])
    expect(rows).toEqual([{ markethall_locale: "en" }])
  }
})

test("a shopper's password reset is in the request's language, and a vendor's in the store's", async () => {
  const { email } = newLogin()
  await newCustomer(undefined, email)
  await asking("es").post("/store/customers/password-token", { email })
  const letter = await mailTo(email, "es", "mail.passwordReset.subject")
  expect(linkIn(letter)).toContain("/es/account/reset-password?")

  await asking("es").post("/admin/users/password-token", { email: a.login.email })
  await mailTo(a.login.email, "fr", "mail.passwordReset.subject")
})
