import { decimalsOf, toDecimal } from "../amounts/currencies"
import { addressLines, type PostalAddress } from "./addresses"
import { linesOfText } from "./lines"
import { currentLocale } from "./locales"
import { memoize } from "./memoize"

type Instant = Date | string | number

/**
 * Formats amounts, dates and addresses for people. Amounts are in minor units. The methods do not
 * use `this`, so they can be destructured.
 */
export interface Formats {
  locale: string
  /** "$25.50" */
  money(amount: number, currencyCode: string): string
  /** "25.50 USD", for mail and documents, whose reader may not know which dollar is meant. */
  moneyWithCode(amount: number, currencyCode: string): string
  /** "1,200" */
  number(value: number): string
  /** 7.25 is "7.25%". */
  percent(rate: number): string
  /** The day in the time zone: "Jan 10, 2027". */
  date(instant: Instant, options?: Intl.DateTimeFormatOptions): string
  /** The time of day in the time zone: "2:30 PM". */
  time(instant: Instant): string
  /** "Jan 10, 2027, 2:30 PM" */
  dateAndTime(instant: Instant): string
  /** Returns an empty string unless the code has two letters. */
  countryName(code?: string | null): string
  /** "A, B, and C" */
  list(parts: string[]): string
  /** Formats an address on several lines, in its country's order, with the country last. */
  address(address?: PostalAddress | null): string
}

/** Throws a `RangeError` for a locale or a time zone that `Intl` cannot read. */
export function formatsFor(locale: string, timeZone: string): Formats {
  const countries = new Intl.DisplayNames(locale, { type: "region" })
  const lists = new Intl.ListFormat(locale)
  const numbers = memoize(
    (options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options),
  )
  const dates = memoize(
    (options: Intl.DateTimeFormatOptions) =>
      new Intl.DateTimeFormat(locale, { timeZone, ...options }),
  )
  const amounts = memoize((currency: string) => {
    const digits = decimalsOf(currency)
    const decimals = { minimumFractionDigits: digits, maximumFractionDigits: digits }
    return new Intl.NumberFormat(locale, { style: "currency", currency, ...decimals })
  })
  const decimalMark = numbers({ numberingSystem: "latn" }).format(0.5).charAt(1)
  const nameOfCountry = memoize((code: string) => countries.of(code.toUpperCase()) ?? code)
  const date: Formats["date"] = (instant, options = { dateStyle: "medium" }) =>
    dates(options).format(new Date(instant))
  const countryName: Formats["countryName"] = (code) =>
    code && /^[a-z]{2}$/i.test(code) ? nameOfCountry(code) : ""

  return {
    locale,
    money: (amount, currency) => amounts(currency).format(amount / 10 ** decimalsOf(currency)),
    moneyWithCode: (amount, code) =>
      `${toDecimal(amount, code).replace(".", decimalMark)} ${code.toUpperCase()}`,
    number: (value) => numbers({}).format(value),
    percent: (rate) => numbers({ style: "percent", maximumFractionDigits: 4 }).format(rate / 100),
    date,
    time: (instant) => date(instant, { timeStyle: "short" }),
    dateAndTime: (instant) => date(instant, { dateStyle: "medium", timeStyle: "short" }),
    countryName,
    list: (parts) => lists.format(parts),
    address: (address) =>
      address ? linesOfText(...addressLines(address), countryName(address.country_code)) : "",
  }
}

const formatsInUtc = memoize((locale: string) => formatsFor(locale, "UTC"))

const current = (): Formats => formatsInUtc(currentLocale())

/**
 * The formats of mail, documents and refusals, in the current locale. Their days come from a
 * `Calendar`, or pass `timeZone`.
 */
export const formats: Formats = {
  get locale() {
    return currentLocale()
  },
  money: (...given) => current().money(...given),
  moneyWithCode: (...given) => current().moneyWithCode(...given),
  number: (...given) => current().number(...given),
  percent: (...given) => current().percent(...given),
  date: (...given) => current().date(...given),
  time: (...given) => current().time(...given),
  dateAndTime: (...given) => current().dateAndTime(...given),
  countryName: (...given) => current().countryName(...given),
  list: (...given) => current().list(...given),
  address: (...given) => current().address(...given),
}
