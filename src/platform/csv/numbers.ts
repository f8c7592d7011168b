import { t } from "./messages"
import type { Value } from "./table"

export type DecimalMark = "." | ","

/**
 * An error for a cell that cannot be parsed. The message completes a sentence that starts with the
 * cell's value.
 */
export class BadValue extends Error {
  /** `values` go into the refusal when the bad value came from a query string instead of a cell. */
  constructor(
    message: string,
    readonly values: { problem?: string; year?: string } = {},
  ) {
    super(message)
  }
}

const SPACING = /(?<=\d)[\s'’](?=\d{3}(\D|$))/g

/** In 1.234 and 1,234, the mark could be a decimal mark or a thousands separator. */
const AMBIGUOUS_NUMBER = /^-?[1-9]\d{0,2}[.,]\d{3}$/

const FORMS: Record<DecimalMark, RegExp> = {
  ".": /^(-?)(\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d+))?$/,
  ",": /^(-?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/,
}

const marksThatFit = (text: string): DecimalMark[] =>
  ([".", ","] as const).filter((mark) => FORMS[mark].test(text))

/**
 * Returns the decimal mark of a file, if all of the file's unambiguous numbers use the same mark.
 */
export function decimalMarkOf(values: Value[]): DecimalMark | undefined {
  const texts = values.filter((value) => typeof value === "string")
  const fitting = texts.map((text) => marksThatFit(text.replace(/[^\d.,]/g, "")))
  const marks = new Set(fitting.filter(({ length }) => length === 1).flat())
  return marks.size === 1 ? [...marks][0] : undefined
}

/** Normalizes a number to plain digits with a decimal point, such as "-1234.50". */
export function toPlainNumber(value: Value, fileMark?: DecimalMark): string {
  // A workbook's 19.99 may be stored as 19.989999999999998.
  const text =
    typeof value === "number" ? String(Number(value.toPrecision(14))) : value.replace(SPACING, "")
  const marks = typeof value === "number" ? marksThatFit(text).slice(0, 1) : marksThatFit(text)
  if (/^-?\d([.,]\d+)?e[+-]\d\d$/i.test(text))
    throw new BadValue(t("cell.exponent"), { problem: "exponent" })
  if (!marks.length || !/\d/.test(text))
    throw new BadValue(t("cell.notNumber"), { problem: "not_number" })

  const isAmbiguous = marks.length > 1 && AMBIGUOUS_NUMBER.test(text)
  if (isAmbiguous && !fileMark) {
    throw new BadValue(t("cell.ambiguousNumber"))
  }
  const [, sign, whole, decimals] =
    FORMS[isAmbiguous && fileMark ? fileMark : marks[0]].exec(text) ?? []
  return `${sign}${whole.replace(/\D/g, "") || "0"}${decimals ? `.${decimals}` : ""}`
}

/**
 * Converts a plain number to minor units: "19.99" with 2 decimals is 1999. Throws instead of
 * rounding.
 */
export function toMinorUnits(plain: string, decimals: number): number {
  const [whole, fraction = ""] = plain.split(".")
  if (/[1-9]/.test(fraction.slice(decimals))) {
    throw new BadValue(decimals ? t("cell.tooManyDecimals", { decimals }) : t("cell.notWhole"))
  }
  return Number(whole + fraction.padEnd(decimals, "0").slice(0, decimals)) + 0
}

/**
 * Removes the currency symbol from a price. `symbols` lists the symbol's spellings in lower case.
 */
export function withoutCurrency(price: string, symbols: string[]): string {
  let text = price.toLowerCase()
  for (const symbol of symbols) {
    if (text.startsWith(symbol)) text = text.slice(symbol.length).trim()
    if (text.endsWith(symbol)) text = text.slice(0, -symbol.length).trim()
  }
  if (/\p{Sc}/u.test(text)) throw new BadValue(t("cell.otherCurrency"))
  return text.replace(/(?<=\d)[.,][-–—]{1,2}$/, "")
}
