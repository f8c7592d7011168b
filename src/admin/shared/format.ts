import { decimalsOf } from "../../platform/amounts/currencies"
import { formats, formatsFor } from "../../platform/language/formats"
import { currentLocale, SOURCE_LOCALE } from "../../platform/language/locales"
import { memoize } from "../../platform/language/memoize"
import { t } from "./messages"
import { timeZone } from "./time-zone"

const browserLocale = new Intl.DateTimeFormat().resolvedOptions().locale

/** Plain English names no region, and so no way to write days and times. */
const isPlainEnglish = (): boolean => currentLocale() === SOURCE_LOCALE

/** In plain English, the dashboard puts the day before the month: "10 Jan 2027". */
const formatsIn = memoize((zone: string) =>
  formatsFor(isPlainEnglish() ? "en-GB" : currentLocale(), zone),
)

const clockFormatsIn = memoize((zone: string) =>
  formatsFor(isPlainEnglish() ? browserLocale : currentLocale(), zone),
)

export const formatDate = (time: string | Date): string => formatsIn(timeZone()).date(time)

export const formatTime = (time: string | Date): string => formatsIn(timeZone()).dateAndTime(time)

/** In plain English, uses the browser's own clock format: "2:30 PM" or "14:30". */
export const formatTimeOfDay = (time: string | Date): string =>
  clockFormatsIn(timeZone()).time(time)

/** Formats the value of a date input, which has no time zone: "2027-01-10" is "10 Jan 2027". */
export const formatDay = (day: string): string => formatsIn("UTC").date(day)

/** Formats a day without its year: "2027-01-10" is "10 Jan". */
export const formatShortDay = (day: string): string =>
  formatsIn("UTC").date(day, { day: "numeric", month: "short" })

export const { countryName, address: formatAddress } = formats

/** 2550 in usd is "$25.50", and in jpy "¥2,550". */
export const formatMoney = formats.money

/** A rate or a rating with the language's decimal mark: 7.25 is "7,25" in German. */
export const formatDecimal = (value: number): string =>
  value.toLocaleString(currentLocale(), { maximumFractionDigits: 6 })

/** Medusa's own name of a currency is English. */
export const currencyName = ({ code, name }: { code: string; name: string }): string =>
  isPlainEnglish()
    ? name
    : (new Intl.DisplayNames(currentLocale(), { type: "currency" }).of(code.toUpperCase()) ?? name)

/** Orders names as the dashboard's language does. */
export const compareNames = (one: string, other: string): number =>
  one.localeCompare(other, currentLocale())

/** Converts the text of a `MoneyField`, whose `step` has already ruled out extra decimals. */
export const toMinorUnits = (text: string, code: string): number =>
  Math.round(Number(text) * 10 ** decimalsOf(code))

/** Names a value that the catalogue does not know: "on_hold" becomes "On hold". */
export const inWords = (name: string): string =>
  name.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase())

/** The records that share a status with another kind, whose noun may have another gender. */
export type StatusSubject = "job" | "payout" | "review" | "store"

/** Takes any status, because projects and Medusa can add their own. */
export function statusName(status: string, subject?: StatusSubject): string {
  const ownKey = `status.${subject}.${status}`
  const key = (t.has(ownKey) ? ownKey : `status.${status}`) as `status.${string}`
  return t.has(key) ? t(key) : inWords(status)
}

/** "$1.00 or €1.00" */
export const formatAlternatives = ([first = "", ...others]: string[]): string =>
  others.reduce((earlier, next) => t("list.alternatives", { earlier, next }), first)

/** Shown in place of a field that the API omitted because of its size. */
export const OMITTED = t("value.omitted")
