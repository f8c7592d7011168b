import { format, getFormatFromId, getFormatInfo } from "numfmt"
import { tidy, type Entry } from "../table"
import { unescapeCell } from "../escape"
import type { Archive } from "./archive"

export interface RawCell {
  type?: string
  style: number
  hasFormula?: boolean
  stored?: string
}

/** The workbook-wide data that the cells of every sheet refer to. */
export interface Book {
  strings: string[]
  /** The number format of each style. */
  formats: string[]
  isFrom1904: boolean
  /**
   * Programs that cannot calculate formulas set this flag, and store 0 as the result of every
   * formula.
   */
  isUncalculated: boolean
}

const DAYS_BEFORE_1904 = 1462

const DATE = "yyyy-mm-dd"

export const textOf = (stored: string): string => {
  const text = stored.replace(/_x([\da-f]{4})_/gi, (_, code) =>
    String.fromCharCode(parseInt(code, 16)),
  )
  return tidy(unescapeCell(text.replaceAll("\0", "").toWellFormed()))
}

export function stringsIn(archive: Archive, path: string): string[] {
  const strings: string[] = []
  let text = ""
  let isPhonetic = false
  archive.walk(path, {
    open(tag) {
      if (tag === "si") text = ""
      if (tag === "rPh") isPhonetic = true
    },
    close(tag, inner) {
      if (tag === "t" && !isPhonetic) text += inner
      if (tag === "rPh") isPhonetic = false
      if (tag === "si") strings.push(textOf(text))
    },
  })
  return strings
}

/**
 * Returns a built-in number format. Some built-in date formats depend on the reader's locale, which
 * the file does not store, so ISO dates replace them.
 */
function builtInFormat(id: number): string {
  if (id === 14 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) return DATE
  if (id >= 5 && id <= 8) return "#,##0.00"
  return id === 22 ? `${DATE} hh:mm` : (getFormatFromId(id) ?? "General")
}

export function formatsIn(archive: Archive, path: string): string[] {
  const customFormats = new Map<string | undefined, string | undefined>()
  const formats: string[] = []
  let isInCellStyles = false
  archive.walk(path, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === "numFmt") customFormats.set(numFmtId, formatCode)
      if (tag === "cellXfs") isInCellStyles = true
      if (tag === "xf" && isInCellStyles)
        formats.push(customFormats.get(numFmtId) ?? builtInFormat(Number(numFmtId ?? 0)))
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false
    },
  })
  return formats
}

function numberEntry(stored: number, pattern: string, { isFrom1904 }: Book): Entry {
  if (/^(general|@|)$/i.test(pattern)) {
    // A spreadsheet keeps 15 significant digits.
    const shown =
      Math.abs(stored) < 1e15 ? String(Number(stored.toPrecision(15))) : stored.toExponential()
    return { shown, value: stored }
  }
  const { type, isDate, isPercent } = getFormatInfo(pattern)
  const value = isDate && isFrom1904 && type !== "time" ? stored + DAYS_BEFORE_1904 : stored
  const formatAs = (form: string): string => format(form, value, { throws: false })
  const shown = tidy(formatAs(pattern))
  if (!isDate) return { shown, value: isPercent ? shown : value }
  if (type === "time") return { shown, value: formatAs("[hh]:mm:ss") }
  return {
    shown,
    value: formatAs(
      type === "date" && Number.isInteger(value) ? DATE : `${DATE}"T"hh:mm:ss.000"Z"`,
    ),
  }
}

export function entryOf({ type = "n", style, hasFormula, stored }: RawCell, book: Book): Entry {
  const isUnsaved =
    stored === undefined ||
    (stored === "" && type !== "str") ||
    (stored === "0" && book.isUncalculated)
  if (hasFormula && isUnsaved)
    return {
      shown: "",
      fault: "unsavedFormula",
    }
  if (!stored) return ""
  if (type === "e") return { shown: textOf(stored), fault: "formulaError" }
  if (type === "s") return book.strings[Number(stored)] ?? { shown: "", fault: "damaged" }
  if (type === "b") return stored === "0" ? "false" : "true"
  if (type === "d") return textOf(stored).replace(/T00:00:00(\.0+)?Z?$/, "")
  if (type !== "n" || !Number.isFinite(Number(stored))) return textOf(stored)
  return numberEntry(Number(stored), book.formats[style] ?? "General", book)
}
