import { stringify } from "csv-stringify/sync"

export type Cell = string | number | Date | null | undefined | { decimal: string }

const plain = (value: string): { value: string; escape_formulas: false } => ({
  value,
  escape_formulas: false,
})

/** Text that a spreadsheet would run as a formula gets an apostrophe. Numbers keep their sign. */
export const toCsv = (header: string[], rows: Cell[][]): string =>
  stringify([header, ...rows], {
    bom: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n;\t]/,
    escape_formulas: true,
    cast: {
      number: (value) => plain(String(value)),
      date: (value) => value.toISOString(),
      object: (value) => plain(String(value.decimal)),
    },
  })
