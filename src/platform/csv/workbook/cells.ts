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

/** What the cells of all sheets refer to. */
export interface Book {
  strings: string[]
  /** The number format of each style. */
  formats: string[]
  isFrom1904: boolean
  /** Programs that cannot calculate set this, and store 0 for every formula. */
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
  let [text, isPhonetic] = ["", false]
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

/** Some dates are shown as the reader's country writes them, which the file does not say. */
function builtIn(id: number): string {
  if (id === 14 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) return DATE
  if (id >= 5 && id <= 8) return "#,##0.00"
  return id === 22 ? `${DATE} hh:mm` : (getFormatFromId(id) ?? "General")
}

export function formatsIn(archive: Archive, path: string): string[] {
  const own = new Map<string | undefined, string | undefined>()
  const formats: string[] = []
  let isOfCells = false
  archive.walk(path, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === "numFmt") own.set(numFmtId, formatCode)
      if (tag === "cellXfs") isOfCells = true
      if (tag === "xf" && isOfCells)
        formats.push(own.get(numFmtId) ?? builtIn(Number(numFmtId ?? 0)))
    },
    close: (tag) => tag === "cellXfs" && (isOfCells = false),
  })
  return formats
}

function numberEntry(stored: number, pattern: string, { isFrom1904 }: Book): Entry {
  if (/^(general|@|)$/i.test(pattern)) {
    // A spreadsheet keeps 15 digits.
    const shown =
      Math.abs(stored) < 1e15 ? String(Number(stored.toPrecision(15))) : stored.toExponential()
    return { shown, value: stored }
  }
  const { type, isDate, isPercent } = getFormatInfo(pattern)
  const value = isDate && isFrom1904 && type !== "time" ? stored + DAYS_BEFORE_1904 : stored
  const as = (form: string): string => format(form, value, { throws: false })
  const shown = tidy(as(pattern))
  if (!isDate) return { shown, value: isPercent ? shown : value }
  if (type === "time") return { shown, value: as("[hh]:mm:ss") }
  return {
    shown,
    value: as(type === "date" && Number.isInteger(value) ? DATE : `${DATE}"T"hh:mm:ss.000"Z"`),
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
