import { decimalsOf } from "../../platform/amounts/currencies"
import { formats, formatsFor } from "../../platform/language/formats"
import { memoize } from "../../platform/language/memoize"
import { t } from "./messages"
import { timeZone } from "./time-zone"

const browserLocale = new Intl.DateTimeFormat().resolvedOptions().locale

/** The dashboard puts the day before the month: "10 Jan 2027". */
const formatsIn = memoize((zone: string) => formatsFor("en-GB", zone))

const browserFormatsIn = memoize((zone: string) => formatsFor(browserLocale, zone))

export const formatDate = (time: string | Date): string => formatsIn(timeZone()).date(time)

export const formatTime = (time: string | Date): string => formatsIn(timeZone()).dateAndTime(time)

/** Uses the browser's own clock format: "2:30 PM" or "14:30". */
export const formatTimeOfDay = (time: string | Date): string =>
  browserFormatsIn(timeZone()).time(time)

/** Formats the value of a date input, which has no time zone: "2027-01-10" is "10 Jan 2027". */
export const formatDay = (day: string): string => formatsIn("UTC").date(day)

/** Formats a day without its year: "2027-01-10" is "10 Jan". */
export const formatShortDay = (day: string): string =>
  formatsIn("UTC").date(day, { day: "numeric", month: "short" })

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
