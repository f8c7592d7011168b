import fs from "node:fs"
import path from "node:path"
import type { Declarations } from "../../modules/module"
import { SetupError } from "../../platform/errors"
import { setTranslations, type Translations } from "../../platform/language/catalogue"
import { SOURCE_LOCALE } from "../../platform/language/locales"
import { placeholdersOf } from "../../platform/language/placeholders"
import { PACKAGE_ROOT } from "../../platform/settings/paths"

const FOLDER = path.join(PACKAGE_ROOT, "data", "messages")

const readShipped = (): Translations =>
  Object.fromEntries(
    fs
      .readdirSync(FOLDER)
      .map((file) => [
        path.basename(file, ".json"),
        JSON.parse(fs.readFileSync(path.join(FOLDER, file), "utf8")),
      ]),
  )

/** A message that cannot be formatted would otherwise fail only when someone meets it. */
function assertFormats(name: string, message: string, english?: string): void {
  let used: string[]
  try {
    used = placeholdersOf(message)
  } catch {
    throw new SetupError(`In defineConfig, ${name} is not in ICU's syntax.`)
  }
  const unknown = english && used.find((each) => !placeholdersOf(english).includes(each))
  if (unknown) throw new SetupError(`In defineConfig, ${name} has no value for {${unknown}}.`)
}

/** Gives the catalogue the shipped translations, and over them those that the project declares. */
export function loadTranslations(extensions: Declarations[]): void {
  const { [SOURCE_LOCALE]: english, ...translations } = readShipped()
  for (const { messages = {} } of extensions) {
    for (const [locale, own] of Object.entries(messages)) {
      for (const [key, message] of Object.entries(own)) {
        assertFormats(`messages > ${locale} > ${key}`, message, english[key])
      }
      translations[locale] = { ...translations[locale], ...own }
    }
  }
  setTranslations(translations)
}
