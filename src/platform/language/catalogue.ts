// The message catalogue. The server and the dashboard both load this folder, so its files must not
// import Node's modules.
import { IntlMessageFormat } from "intl-messageformat"
import { currentLocale, directionOf, languageOfLocale, SOURCE_LOCALE } from "./locales"
import { memoize } from "./memoize"
import type { Arguments, Value, ValuesOf } from "./values"

/** Where a message is shown. The section is the first part of the message's full key. */
export type Section = "dashboard" | "document" | "import" | "mail" | "notice" | "refusal" | "shop"

/** Formats the messages of one file. A wrong key or a missing value is a compile error. */
export interface Translate<Messages extends Record<string, string>> {
  <Key extends keyof Messages & string>(key: Key, ...values: Arguments<Messages[Key]>): string
  /**
   * Formats a message whose values are not all text, such as links. Returns parts that React can
   * render.
   */
  parts<Key extends keyof Messages & string, Part extends object>(
    key: Key,
    values: ValuesOf<Messages[Key], unknown> & Record<string, Value | Part>,
  ): (string | Part)[]
  /** Checks a key that is built from data, such as a status. */
  has(key: string): key is keyof Messages & string
}

/** The English text of every message that has been defined, by its full key. */
const english = new Map<string, string>()

export const allMessages = (): Record<string, string> => Object.fromEntries(english)

/** The sections whose pages follow the direction of the locale's script. */
const FOLLOWS_DIRECTION = /^(?:document|mail|shop)\./

/** Plain words read the same in either direction. Numbers, punctuation and values change places. */
const PLAIN_WORDS = /^[a-z ]*$/i

/** Puts each line between Unicode's marks that isolate a left-to-right text. */
const leftToRight = (text: string): string => text.replace(/.+/g, "\u2066$&\u2069")

const isFraction = (value: unknown): value is number =>
  typeof value === "number" && !Number.isInteger(value)

/** Formats messages in one locale. A message that `translations` lacks falls back to English. */
export class Translator {
  private readonly parsed = new Map<string, IntlMessageFormat>()

  constructor(
    private readonly locale: string,
    private readonly translations: Record<string, string> = {},
  ) {}

  text(fullKey: string, values?: Record<string, Value>): string {
    return this.parts(fullKey, values).join("")
  }

  parts<Part>(fullKey: string, values?: Record<string, Value | Part>): (string | Part)[] {
    return this.messageFor(fullKey)
      .formatToParts<Part>(values && this.withFractionsWritten(fullKey, values))
      .map(({ value }) => value)
  }

  /**
   * ICU writes a number in a plain placeholder as JavaScript does, which suits a whole number such as
   * an order's. A fraction needs the decimal mark of the translation's language.
   */
  private withFractionsWritten<Given>(
    fullKey: string,
    values: Record<string, Given>,
  ): Record<string, Given | string> {
    const fractions = Object.keys(values).filter((name) => isFraction(values[name]))
    const source = this.translations[fullKey]
    if (!fractions.length || !source || languageOfLocale(this.locale) === SOURCE_LOCALE)
      return values
    const numbers = new Intl.NumberFormat(this.locale, { maximumFractionDigits: 20 })
    const written = Object.create(values)
    for (const name of fractions) {
      const isPlain = !new RegExp(`\\{\\s*${name}\\s*,`).test(source)
      if (isPlain) written[name] = numbers.format(Number(values[name]))
    }
    return written
  }

  private messageFor(fullKey: string): IntlMessageFormat {
    const known = this.parsed.get(fullKey)
    if (known) return known
    const source = this.translations[fullKey] ?? english.get(fullKey)
    if (source === undefined) throw new Error(`The catalogue has no message ${fullKey}`)
    // An English message needs English plural rules.
    const isInLocale =
      fullKey in this.translations || languageOfLocale(this.locale) === SOURCE_LOCALE
    const locale = isInLocale ? this.locale : SOURCE_LOCALE
    const isIsolated =
      !isInLocale &&
      FOLLOWS_DIRECTION.test(fullKey) &&
      !PLAIN_WORDS.test(source) &&
      directionOf(this.locale) === "rtl"
    const text = isIsolated ? leftToRight(source) : source
    const message = new IntlMessageFormat(text, locale, undefined, { ignoreTag: true })
    this.parsed.set(fullKey, message)
    return message
  }
}

/** Messages in ICU syntax by their full keys, for each locale. */
export type Translations = Record<string, Record<string, string>>

let translations: Translations = {}

/** The translated messages of a locale. A regional locale also has those of its language. */
export const translationsOf = (locale: string): Record<string, string> => ({
  ...translations[languageOfLocale(locale)],
  ...translations[locale],
})

/** The locales that have translated messages. */
export const translatedLocales = (): string[] => Object.keys(translations)

const makeTranslator = (locale: string): Translator =>
  new Translator(locale, translationsOf(locale))

let translatorFor = memoize(makeTranslator)

/** Replaces the catalogue's translations. The server and the dashboard each do so as they start. */
export function setTranslations(given: Translations): void {
  translations = given
  translatorFor = memoize(makeTranslator)
}

const current = (): Translator => translatorFor(currentLocale())

export const hasMessage = (fullKey: string): boolean => english.has(fullKey)

/** Formats a message whose full key comes from stored data. Code that knows the key uses `t`. */
export const textOf = (fullKey: string, values: Record<string, Value>): string =>
  current().text(fullKey, values)

/**
 * Adds English messages in ICU syntax to the catalogue, and returns the function `t` that formats
 * them in the current locale.
 */
export function defineMessages<const Messages extends Record<string, string>>(
  section: Section,
  messages: Messages,
): Translate<Messages> {
  for (const [key, message] of Object.entries(messages)) {
    const fullKey = `${section}.${key}`
    if (english.has(fullKey)) throw new Error(`The message ${fullKey} is defined twice`)
    english.set(fullKey, message)
  }
  const t = (key: string, values?: Record<string, Value>): string =>
    current().text(`${section}.${key}`, values)
  return Object.assign(t, {
    parts: (key: string, values: Record<string, object>) =>
      current().parts(`${section}.${key}`, values),
    has: (key: string): key is keyof Messages & string => Object.hasOwn(messages, key),
  }) as Translate<Messages>
}
