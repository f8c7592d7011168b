import { textOf } from "../../src/platform/language/catalogue"
import { inLocale } from "../../src/platform/locale"
import { loadTranslations } from "../../src/runtime/extensions/messages"
import "../../src/platform/letters"

const reasonIn = (locale) => inLocale(locale, () => textOf("mail.reason", { reason: "X" }))

test("a project adds a language and changes one, and the rest stays as it is shipped", () => {
  loadTranslations([
    {
      messages: {
        it: { "mail.reason": "Motivo: {reason}" },
        "de-CH": { "mail.reason": "Weil {reason}" },
      },
    },
  ])
  expect(["it", "de-CH", "ja"].map(reasonIn)).toEqual(["Motivo: X", "Weil X", "The reason: X"])
  expect(reasonIn("de-AT")).toMatch(/Grund|Begründung/)
})

test.each([
  ["Motivo: {reason", "is not in ICU's syntax"],
  ["Motivo: {cause}", "has no value for {cause}"],
])("the message %j stops the start", (message, complaint) => {
  expect(() => loadTranslations([{ messages: { it: { "mail.reason": message } } }])).toThrow(
    `messages > it > mail.reason ${complaint}`,
  )
})
