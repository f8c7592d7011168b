// The days of documents and mail. In English they are written as 2027-01-10, because an issued
// document never changes.
import { formats } from "./formats"
import { currentLocale, languageOfLocale, SOURCE_LOCALE } from "./locales"

const written = (iso: string, options: Intl.DateTimeFormatOptions): string =>
  languageOfLocale(currentLocale()) === SOURCE_LOCALE || Number.isNaN(Date.parse(iso))
    ? iso
    : formats.date(iso, { calendar: "gregory", ...options })

/** Writes a day such as 2027-01-10 in the current locale: "10. Januar 2027". */
export const writtenDay = (day: string): string => written(day, { dateStyle: "long" })

/** Writes a month such as 2027-01 in the current locale: "janvier 2027". */
export const writtenMonth = (month: string): string =>
  written(month, { year: "numeric", month: "long" })
