import fs from "node:fs"
import { translateLibraryError } from "../../src/api/support/library-errors"
import { render } from "../../src/modules/mail/message"
import { defineMessages, setTranslations, Translator } from "../../src/platform/language/catalogue"
import { writtenDay, writtenMonth } from "../../src/platform/language/written-days"
import { inLocale } from "../../src/platform/locale"

const shipped = (locale) => JSON.parse(fs.readFileSync(`data/messages/${locale}.json`, "utf8"))

beforeAll(() => setTranslations({ de: shipped("de"), fr: shipped("fr") }))
afterAll(() => setTranslations({}))

test.each([
  ["en", "2027-01-03", "2027-01"],
  ["en-GB", "2027-01-03", "2027-01"],
  ["de", "3. Januar 2027", "Januar 2027"],
  ["fr", "3 janvier 2027", "janvier 2027"],
])("a document in %s writes %s and %s", (locale, day, month) => {
  const written = inLocale(locale, () => [writtenDay("2027-01-03"), writtenMonth("2027-01")])
  expect(written).toEqual([day, month])
})

test("an English message is isolated only on a right-to-left page", () => {
  const t = defineMessages("shop", { "test.found": "{count} products" })
  const found = (locale) => inLocale(locale, () => t("test.found", { count: 29 }))
  expect(["ar", "ja", "en"].map(found)).toEqual([
    "\u206629 products\u2069",
    "29 products",
    "29 products",
  ])
})

test("a translation writes a fraction with its decimal mark, and a whole number as it is", () => {
  const french = new Translator("fr", {
    plain: "{score} sur {most}",
    plural: "{score, plural, one {# point} other {# points}}",
  })
  expect(french.text("plain", { score: 48.5, most: 1000 })).toBe("48,5 sur 1000")
  expect(french.text("plural", { score: 1.5 })).toBe("1,5 point")
})

test("a plain-text mail has its language's colon", () => {
  const letter = {
    locale: "fr",
    subject: "Commande",
    paragraphs: [[["Total", "5 EUR"]]],
    link: { label: "Ouvrir", url: "http://localhost/" },
  }
  expect(render("ann@example.com", letter, { name: "Halle" }).text).toBe(
    "Total\u00a0: 5 EUR\n\nOuvrir\u00a0: http://localhost/\n\nHalle",
  )
})

const inGerman = (message) => inLocale("de", () => translateLibraryError(message))

test.each([
  ["Cart with nope was not found", "Warenkorb mit der ID nope wurde nicht gefunden"],
  ["Order with id nope was not found", "Bestellung mit der ID nope wurde nicht gefunden"],
  ["TaxRate with nope was not found", "Steuersatz mit der ID nope wurde nicht gefunden"],
  ["Discounts with code [NOPE] was not found", "Den Rabattcode NOPE gibt es nicht"],
])("Medusa's %j is translated", (english, german) => {
  expect(inGerman(english)).toBe(german)
  expect(translateLibraryError(english)).toBe(english)
})

test("every message of Markethall's validators is translated", () => {
  const messages = fs
    .readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((file) => /validators.*\.ts$/.test(file))
    .flatMap((file) => [
      ...fs.readFileSync(`src/${file}`, "utf8").matchAll(/message:\s+(["'])(.*?)\1/g),
    ])
    .map(([, , message]) => message.replace("$property", "field"))
  expect(messages.length).toBeGreaterThan(20)
  expect(messages.filter((message) => inGerman(message) === message)).toEqual([])
})
