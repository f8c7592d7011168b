import { decimalsOf } from "../../platform/amounts/currencies"
import { WORDS, type Word } from "./words"

export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })

/** The shop's words, amounts and dates in one locale. Its members can be taken apart. */
export interface Language {
  locale: string
  t(word: Word, values?: Record<string, string | number>): string
  /** `amount` is in minor units. */
  money(amount: number, currencyCode: string): string
  percent(rate: number): string
  date(time: string): string
  countryName(code: string): string
  list(parts: string[]): string
}

export function languageOf(locale: string, own: Partial<Record<Word, Phrase>>): Language {
  const words: Record<Word, Phrase> = { ...WORDS, ...own }
  const plurals = new Intl.PluralRules(locale)
  const numbers = new Intl.NumberFormat(locale)
  const percents = new Intl.NumberFormat(locale, { style: "percent", maximumFractionDigits: 3 })
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" })
  const countries = new Intl.DisplayNames(locale, { type: "region" })
  const currencies = new Map<string, Intl.NumberFormat>()

  return {
    locale,
    t(word, values = {}) {
      const phrase = words[word]
      const form =
        typeof phrase === "string"
          ? phrase
          : (phrase[plurals.select(Number(values.count))] ?? phrase.other)
      return form.replace(/\{(\w+)\}/g, (whole, name) => {
        const value = values[name] ?? whole
        return typeof value === "number" ? numbers.format(value) : value
      })
    },
    money(amount, currency) {
      const digits = decimalsOf(currency)
      const format =
        currencies.get(currency) ??
        new Intl.NumberFormat(locale, {
          style: "currency",
          currency,
          minimumFractionDigits: digits,
          maximumFractionDigits: digits,
        })
      currencies.set(currency, format)
      return format.format(amount / 10 ** digits)
    },
    percent: (rate) => percents.format(rate / 100),
    date: (time) => dates.format(new Date(time)),
    countryName: (code) => countries.of(code.toUpperCase()) ?? code,
    list: (parts) => new Intl.ListFormat(locale).format(parts),
  }
}
