// Some texts exist in English before their reader is known: the errors of Medusa and class-validator,
// and the texts that are stored with a record. They are recognised by their wording when they are read.
import { defineMessages, textOf, Translator, type Section } from "./language/catalogue"
import { currentLocale, languageOfLocale, SOURCE_LOCALE } from "./language/locales"
import type { Arguments } from "./language/values"
import { writtenDay } from "./language/written-days"

/** A longer text is left as it is, which bounds the time that matching takes. */
const MAX_LENGTH = 2000

const patterns: { fullKey: string; pattern: RegExp }[] = []

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")

/** Lets `translateEnglish` recognise a message. Its placeholders must be plain, such as `{name}`. */
export function recognizeEnglish(fullKey: string, message: string): void {
  const source = message
    .split(/\{(\w+)\}/)
    .map((part, index) =>
      index % 2 ? `(?<${part}>${part === "field" ? "\\S+" : ".+?"})` : escaped(part),
    )
    .join("")
  patterns.push({ fullKey, pattern: new RegExp(`^${source}(?<fullStop>\\.?)$`, "s") })
}

/** Like `defineMessages`, but the function that it returns always writes English. */
export function defineEnglishTexts<const Texts extends Record<string, string>>(
  section: Section,
  texts: Texts,
): <Key extends keyof Texts & string>(key: Key, ...values: Arguments<Texts[Key]>) => string {
  defineMessages(section, texts)
  for (const [key, text] of Object.entries(texts)) recognizeEnglish(`${section}.${key}`, text)
  const inEnglish = new Translator(SOURCE_LOCALE, texts)
  return (key, ...[values]) => inEnglish.text(key, values)
}

/** Writes a recognised text in the current locale. Any other text is returned as it is. */
export function translateEnglish(text: string): string {
  if (languageOfLocale(currentLocale()) === SOURCE_LOCALE || text.length > MAX_LENGTH) return text
  for (const { fullKey, pattern } of patterns) {
    const found = pattern.exec(text)?.groups
    if (!found) continue
    const { fullStop, ...values } = found
    const translated = Object.entries(values).map(([name, value]) => [
      name,
      name === "day" ? writtenDay(value) : translateEnglish(value),
    ])
    return textOf(fullKey, Object.fromEntries(translated)) + fullStop
  }
  return text
}
