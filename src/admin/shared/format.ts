import { currencies } from "medusa-dashboard/utils/currencies"

export const decimalsOf = (code: string): number =>
  currencies[code.toUpperCase()]?.decimal_digits ?? 2

/** 2550 in usd is "$25.50", and in jpy "¥2,550". */
export function formatMoney(amount: number, code: string): string {
  const digits = decimalsOf(code)
  return new Intl.NumberFormat("en-US", {
    style: "currency",
    currency: code,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).format(amount / 10 ** digits)
}

/** For a money field, whose step has already ruled out further decimals. */
export const toMinorUnits = (text: string, code: string): number =>
  Math.round(Number(text) * 10 ** decimalsOf(code))

export const formatDate = (time: string | Date): string =>
  new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium" })

export const formatTime = (time: string | Date): string =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })

/** "partially_shipped" becomes "Partially shipped". */
export const inWords = (name: string): string =>
  name.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase())

/** In place of a field that a list has left out. */
export const OMITTED = "Too large to show"
