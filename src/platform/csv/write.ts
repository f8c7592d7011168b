import { stringify } from "csv-stringify/sync"
import type { Response } from "express"
import type { Cell as WorkbookCell } from "write-excel-file/node" with {
  "resolution-mode": "import",
}
import type { FileFormat } from "../../types/imports"
import { calendarIn } from "../language/calendar"
import { escapeCell } from "./escape"

/**
 * A value to export. A `decimal` is a number in plain digits. A `code` is text that may look like a
 * number, such as a SKU or a postal code.
 */
export type Cell =
  | string
  | number
  | boolean
  | Date
  | null
  | undefined
  | { decimal: string }
  | { code: string }
  | { instant: Date; zone: string }

/** A spreadsheet would drop the leading zeros, or the last digits, of these numbers. */
const LOSES_DIGITS = /^(0\d+|\d{12,})$/

/** Tells Excel that the file is UTF-8. */
const BYTE_ORDER_MARK = "\ufeff"

export const csvRows = (rows: Cell[][], delimiter = ","): string =>
  stringify(rows, {
    delimiter,
    record_delimiter: "windows",
    quoted_match: /[\r\n;,\t]/,
    cast: {
      string: escapeCell,
      boolean: String,
      date: (value) => value.toISOString(),
      object({ decimal, code, instant, zone }) {
        if (instant) return calendarIn(String(zone)).isoTimeOf(instant as Date)
        if (typeof code !== "string") return String(decimal)
        return LOSES_DIGITS.test(code) ? `'${code}` : escapeCell(code)
      },
    },
  })

function toWorkbookCell(cell: Cell): WorkbookCell {
  if (cell === null || cell === undefined || cell === "") return null
  if (cell instanceof Date) return { value: cell, type: Date, format: "yyyy-mm-dd hh:mm:ss" }
  if (typeof cell === "string") return { value: cell, type: String, format: "@" }
  if (typeof cell !== "object") return cell
  // A workbook's times have no zone, so the cell gets the time on the zone's clocks.
  if ("instant" in cell)
    return toWorkbookCell(
      new Date(
        `${calendarIn(cell.zone).isoTimeOf(cell.instant).slice(0, "YYYY-MM-DDThh:mm:ss.sss".length)}Z`,
      ),
    )
  if ("code" in cell) return toWorkbookCell(cell.code)
  const format = cell.decimal.replace(/^-?\d+/, "0").replace(/\d/g, "0")
  return { value: Number(cell.decimal), type: Number, format }
}

/** Writes rows as a CSV or .xlsx file. The first row is the header. */
export async function toFile(
  rows: Cell[][],
  format: FileFormat,
  delimiter?: string,
): Promise<Buffer> {
  if (format === "csv") return Buffer.from(BYTE_ORDER_MARK + csvRows(rows, delimiter))
  const { default: writeWorkbook } = await import("write-excel-file/node")
  const columns = rows[0].map((heading) => ({ width: Math.max(12, String(heading).length + 2) }))
  return writeWorkbook(
    rows.map((row) => row.map(toWorkbookCell)),
    { columns, stickyRowsCount: 1 },
  ).toBuffer()
}

export async function sendFile(
  res: Response,
  name: string,
  rows: Cell[][],
  format: FileFormat = "csv",
): Promise<void> {
  const file = await toFile(rows, format)
  res.attachment(`${name}.${format}`).send(file)
}
