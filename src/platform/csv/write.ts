import { stringify } from "csv-stringify/sync"

export type Cell = string | number | boolean | Date | null | undefined | { decimal: string }

/** Text that a spreadsheet would run, also behind apostrophes, so that those come back too. */
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/

export const escapeFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text)

export const unescapeFormula = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text

/** Tells Excel that the file is UTF-8. */
export const BYTE_ORDER_MARK = "\ufeff"

export const csvRows = (rows: Cell[][], delimiter = ","): string =>
  stringify(rows, {
    delimiter,
    record_delimiter: "windows",
    // A spreadsheet may split at any of these, and start a new cell with what follows.
    quoted_match: /[\r\n;,\t]/,
    cast: {
      string: escapeFormula,
      boolean: String,
      date: (value) => value.toISOString(),
      object: (value) => String(value.decimal),
    },
  })

export const toCsv = (header: string[], rows: Cell[][]): string =>
  BYTE_ORDER_MARK + csvRows([header, ...rows])
