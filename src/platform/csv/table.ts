import { LIMITS } from "../settings/limits"

export type Value = string | number

/**
 * The content of a cell. In a CSV file, every cell is text. A workbook's cell may store a value
 * that differs from the text shown, or may have no usable value.
 */
export type Entry =
  | string
  | { shown: string; value: Value }
  | { shown: string; fault: "unsavedFormula" | "formulaError" | "damaged" }

/** A row that is not blank. `number` is the row number that a spreadsheet shows. */
export interface Line {
  number: number
  values: Entry[]
}

export interface Table {
  header: string[]
  rows: Line[]
  /** The name of the sheet that was read, if the file is a workbook. */
  sheet?: string
  sheets: string[]
  /** Messages that tell the uploader how the file was read. */
  notices: string[]
}

/** How many rows at the top of a file are searched for the header. */
export const HEADER_SEARCH_ROWS = 30

export const MAX_LINES = LIMITS.importRows + HEADER_SEARCH_ROWS

export const shownOf = (entry: Entry = ""): string =>
  typeof entry === "string" ? entry : entry.shown

/** Normalizes a cell's line ends and Unicode form, and trims the cell. */
export const tidy = (text: string): string => text.replace(/\r\n?/g, "\n").trim().normalize()
