import { decimalsOf } from "../../platform/amounts/currencies"
import { formats, formatsFor } from "../../platform/language/formats"
import { t } from "./messages"

const { locale: browserLocale, timeZone: browserTimeZone } =
  new Intl.DateTimeFormat().resolvedOptions()

/** The dashboard puts the day before the month, in the browser's time zone: "10 Jan 2027". */
const localFormats = formatsFor("en-GB", browserTimeZone)

const browserFormats = formatsFor(browserLocale, browserTimeZone)

export const formatDate = (time: string | Date): string => localFormats.date(time)

export const formatTime = (time: string | Date): string => localFormats.dateAndTime(time)

/** Uses the browser's own clock format: "2:30 PM" or "14:30". */
export const formatTimeOfDay = browserFormats.time

/** Formats the value of a date input, which has no time zone: "2027-01-10" is "10 Jan 2027". */
export const formatDay = (day: string): string =>
  localFormats.date(day, { dateStyle: "medium", timeZone: "UTC" })

/** The day in UTC, without its year: "10 Jan". */
export const formatShortUtcDay = (time: string): string =>
  localFormats.date(time, { day: "numeric", month: "short", timeZone: "UTC" })

/** The day in UTC, as the value of a date input: "2027-01-10". */
export const isoUtcDay = formats.isoDate

/** The browser's local time, as the value of a `datetime-local` input: "2027-01-10T14:30:00". */
export function isoLocalTime(time: string): string {
  const date = new Date(time)
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
  return shifted.toISOString().slice(0, "YYYY-MM-DDThh:mm:ss".length)
}

export const { countryName, address: formatAddress } = formats

/** 2550 in usd is "$25.50", and in jpy "¥2,550". */
export const formatMoney = formats.money

/** Converts the text of a `MoneyField`, whose `step` has already ruled out extra decimals. */
export const toMinorUnits = (text: string, code: string): number =>
  Math.round(Number(text) * 10 ** decimalsOf(code))

/** Names a value that the catalogue does not know: "on_hold" becomes "On hold". */
export const inWords = (name: string): string =>
  name.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase())

/** Takes any status, because projects and Medusa can add their own. */
export function statusName(status: string): string {
  const key = `status.${status}` as const
  return t.has(key) ? t(key) : inWords(status)
}

/** "$1.00 or €1.00" */
export const formatAlternatives = ([first = "", ...others]: string[]): string =>
  others.reduce((earlier, next) => t("list.alternatives", { earlier, next }), first)

/** Shown in place of a field that the API omitted because of its size. */
export const OMITTED = t("value.omitted")
