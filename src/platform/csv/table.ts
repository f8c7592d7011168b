import { LIMITS } from "../settings/limits"

export type Value = string | number

/** In a CSV file all is text. A workbook's cell may hold another value than it shows, or none. */
export type Entry =
  | string
  | { shown: string; value: Value }
  | { shown: string; fault: "unsavedFormula" | "formulaError" | "damaged" }

/** A row that is not blank. `number` is the one that a spreadsheet shows. */
export interface Line {
  number: number
  values: Entry[]
}

export interface Table {
  header: string[]
  rows: Line[]
  /** The sheet that was read, if it is of a workbook. */
  sheet?: string
  sheets: string[]
  /** What its owner should know of how it was read. */
  notices: string[]
}

export const HEADER_WITHIN = 30

export const MOST_LINES = LIMITS.importRows + HEADER_WITHIN

export const shownOf = (entry: Entry = ""): string =>
  typeof entry === "string" ? entry : entry.shown

export const tidy = (text: string): string => text.replace(/\r\n?/g, "\n").trim().normalize()
