import fc from "fast-check"
import { languageOf } from "../../src/modules/shop/language"
import { calendarIn } from "../../src/platform/language/calendar"
import { defineMessages, Translator } from "../../src/platform/language/catalogue"
import { formats, formatsFor } from "../../src/platform/language/formats"
import { defineRefusals } from "../../src/platform/refusals"

const t = defineMessages("mail", {
  "test.parcels": "{name}'s {count, plural, one {# parcel} other {# parcels}} <b>",
  "test.link": "Open {link} now",
})

test("a message takes plural forms, and a value stays text", () => {
  expect(t("test.parcels", { name: "{count} '#'", count: 1 })).toBe("{count} '#''s 1 parcel <b>")
  expect(t("test.parcels", { name: "Ann", count: 1200 })).toBe("Ann's 1,200 parcels <b>")
  const link = { href: "/" }
  expect(t.parts("test.link", { link })).toEqual(["Open ", link, " now"])
})

test("a translation falls back to English, and a key is defined once", () => {
  const german = new Translator("de", { "mail.test.link": "Jetzt {link} öffnen" })
  expect(german.text("mail.test.link", { link: "X" })).toBe("Jetzt X öffnen")
  expect(german.text("mail.test.parcels", { name: "Ann", count: 2 })).toBe("Ann's 2 parcels <b>")
  expect(() => defineMessages("mail", { "test.link": "Again" })).toThrow("defined twice")
})

test("a refusal has its reason, values and status", () => {
  const refusal = defineRefusals({ test_over: ["conflict", "Over {left}"] })
  expect(refusal("test_over", { left: 5927, currency_code: "usd" })).toMatchObject({
    message: "Over 5927",
    type: "conflict",
    status: 409,
    reason: "test_over",
    values: { left: 5927, currency_code: "usd" },
  })
})

test("a project's phrases for the shop are text, but for their placeholders", () => {
  const { t } = languageOf("fr", {
    "search.inStore": "Chez l'{store} {inconnu}",
    "search.count": { one: "{count} objet #1", other: "{count} objets d'art" },
    "pages.position": "{page}/{pages}",
  })
  expect(t("search.inStore", { store: "Atelier" })).toBe("Chez l'Atelier {inconnu}")
  expect(t("search.count", { count: 0 })).toBe("0 objet #1")
  expect(t("search.count", { count: 2000 })).toBe("2\u202f000 objets d'art")
  expect(t("pages.position", { page: 1, pages: 1500 })).toBe("1/1\u202f500")

  const pieces = fc.array(fc.constantFrom("'", "{", "}", "#", "<", "|", " ", "é", "{store}"))
  fc.assert(
    fc.property(pieces, fc.boolean(), (parts, isPlural) => {
      const text = parts.join("")
      const language = languageOf("en", { "nav.home": isPlural ? { other: text } : text })
      expect(language.t("nav.home", { store: "Oak", count: 2 })).toBe(
        text.replaceAll("{store}", "Oak"),
      )
    }),
    { seed: 8, numRuns: 500 },
  )
})

test("a day is the day of the time zone", () => {
  const instant = "2027-01-09T23:30:00Z"
  expect(calendarIn("UTC").dayOf(instant)).toBe("2027-01-09")
  expect(calendarIn("Europe/Berlin").dayOf(instant)).toBe("2027-01-10")
  expect(formatsFor("en-GB", "Europe/Berlin").date(instant)).toBe("10 Jan 2027")
})

test("an amount has its currency's decimals, and an address its lines", () => {
  expect(["usd", "jpy", "KWD"].map((code) => formats.money(2550, code))).toEqual([
    "$25.50",
    "¥2,550",
    "KWD\u00a02.550",
  ])
  expect(formats.moneyWithCode(-5, "usd")).toBe("-0.05 USD")
  const address = { first_name: "Ann", postal_code: "10115", city: "Berlin", country_code: "de" }
  expect(formats.address(address)).toBe("Ann\n10115 Berlin\nGermany")
})
