import { PLACE_FIELDS } from "../../platform/language/addresses"
import { defineMessages, translationsOf, Translator } from "../../platform/language/catalogue"
import { formatsFor, type Formats } from "../../platform/language/formats"
import { directionOf, languageOfLocale } from "../../platform/language/locales"
import { memoize } from "../../platform/language/memoize"
import { WORDS, type Word } from "./words"

/** The form of `shop.words` and `shopWords`: text with `{name}` for a value, or one text for each plural form. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })

/** Formats the shop's words, amounts and dates in one locale. Its methods can be destructured. */
export interface Language extends Formats {
  /** The locale as the marketplace lists it. `locale` may add a project's options, such as `-u-nu-latn`. */
  offeredLocale: string
  direction: "ltr" | "rtl"
  t(word: Word, values?: Record<string, string | number>): string
  /** The same formats, with days and times in another zone than UTC. */
  formatsIn(timeZone: string): Formats
}

const PLACEHOLDER = /\{(\w+)\}/g

/**
 * Converts a phrase's text to ICU syntax. An apostrophe or a lone brace is plain text in a phrase,
 * so it is escaped.
 */
function textToIcu(text: string, isPlural: boolean): string {
  const syntax = isPlural ? /[{}#][{}#']*/g : /[{}][{}']*/g
  return text
    .split(PLACEHOLDER)
    .map((part, index) => {
      const isPlaceholder = index % 2 === 1
      if (!isPlaceholder) return part.replaceAll("'", "''").replace(syntax, "'$&'")
      return part === "count" ? "{count, number}" : `{${part}}`
    })
    .join("")
}

function phraseToIcu(phrase: Phrase): string {
  if (typeof phrase === "string") return textToIcu(phrase, false)
  const forms = Object.entries(phrase).map(([form, text]) => `${form} {${textToIcu(text, true)}}`)
  return `{count, plural, ${forms.join(" ")}}`
}

const toIcu = (words: Record<string, Phrase>, prefix = ""): Record<string, string> =>
  Object.fromEntries(
    Object.entries(words).map(([word, phrase]) => [prefix + word, phraseToIcu(phrase)]),
  )

defineMessages("shop", toIcu(WORDS))

/** A placeholder that the page has no value for is shown as it is written. */
const placeholdersIn = (words: Record<string, Phrase>): Record<string, string> =>
  Object.fromEntries(
    [...JSON.stringify(words).matchAll(PLACEHOLDER)].map(([written, name]) => [name, written]),
  )

/**
 * A project that words an address field, such as `form.province`, also words each country's term
 * for the field, such as `form.province.state`, unless the project gives that term too.
 */
function withAddressTerms(words: Partial<Record<Word, Phrase>>): Partial<Record<Word, Phrase>> {
  const inherited = PLACE_FIELDS.flatMap((field) => {
    const phrase = words[`form.${field}`]
    const terms = Object.keys(WORDS).filter((word) => word.startsWith(`form.${field}.`))
    return phrase ? terms.map((term) => [term, phrase]) : []
  })
  return { ...Object.fromEntries(inherited), ...words }
}

export function languageOf(locale: string, ownWords: Partial<Record<Word, Phrase>>): Language {
  const formats = formatsFor(locale, "UTC")
  const offeredLocale = new Intl.Locale(locale).baseName
  const translator = new Translator(locale, {
    ...translationsOf(offeredLocale),
    ...toIcu(withAddressTerms(ownWords), "shop."),
  })
  const unfilled = placeholdersIn({ ...WORDS, ...ownWords })
  const plainTexts = new Map<Word, string>()
  return {
    ...formats,
    offeredLocale,
    direction: directionOf(locale),
    formatsIn: memoize((timeZone: string) => formatsFor(locale, timeZone)),
    t(word, values) {
      if (!values) {
        if (!plainTexts.has(word)) plainTexts.set(word, translator.text(`shop.${word}`, unfilled))
        return plainTexts.get(word) as string
      }
      const filled = Object.create(unfilled)
      for (const [name, value] of Object.entries(values)) {
        filled[name] = typeof value === "number" && name !== "count" ? formats.number(value) : value
      }
      return translator.text(`shop.${word}`, filled)
    },
  }
}

/**
 * Gives the shop's language for each locale. A project's words belong to the language of the
 * project's locale. Throws if that locale is malformed.
 */
export function languagesOf(
  projectLocale: string,
  projectWords: Partial<Record<Word, Phrase>>,
): (locale: string) => Language {
  const { baseName } = new Intl.Locale(projectLocale)
  return memoize((locale: string) =>
    languageOf(
      locale === baseName ? projectLocale : locale,
      languageOfLocale(locale) === languageOfLocale(baseName) ? projectWords : {},
    ),
  )
}
