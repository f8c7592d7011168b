import { decimalsOf } from "../../platform/amounts/currencies"
import { formats, formatsFor } from "../../platform/language/formats"

const { timeZone: browserTimeZone } = new Intl.DateTimeFormat().resolvedOptions()

/** The dashboard puts the day before the month, in the browser's time zone: "10 Jan 2027". */
export const localFormats = formatsFor("en-GB", browserTimeZone)

export const formatDate = (time: string | Date): string => localFormats.date(time)

export const formatTime = (time: string | Date): string => localFormats.dateAndTime(time)

/** 2550 in usd is "$25.50", and in jpy "¥2,550". */
export const formatMoney = formats.money

/** For a money field, whose step has already ruled out further decimals. */
export const toMinorUnits = (text: string, code: string): number =>
  Math.round(Number(text) * 10 ** decimalsOf(code))

/** "partially_shipped" becomes "Partially shipped". */
export const inWords = (name: string): string =>
  name.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase())

/** In place of a field that a list has left out. */
export const OMITTED = "Too large to show"
