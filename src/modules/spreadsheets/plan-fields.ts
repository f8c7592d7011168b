import { isDeepStrictEqual } from "node:util"
import { tidy } from "../../platform/csv/table"
import { unescapeCell } from "../../platform/csv/escape"
import type { Named, Row } from "./catalogue"
import type { PRODUCT_FIELDS } from "./columns"
import type { SheetRow } from "./sheet-row"

/**
 * Whether a cell's value equals the stored one. Reading a cell trims its text, which is no reason
 * to change what is stored.
 */
export const isSame = (stored: unknown, read: unknown): boolean =>
  typeof stored === "string"
    ? [stored, unescapeCell(stored)].map(tidy).includes(String(read))
    : stored === read

export const folded = (text: string): string => tidy(text).toLowerCase()

export const CODES = { sku: "Variant SKU", barcode: "Variant Barcode" } as const

/**
 * A numeric code without its leading zeros, as a spreadsheet saves it after reading it as a number.
 */
export const withoutZeros = (code: string): string =>
  /^\d+$/.test(code) ? code.replace(/^0+(?=.)/, "") : code

/** The plain columns that a row changes. A blank cell changes nothing. */
export function changedColumns(row: SheetRow, fields: typeof PRODUCT_FIELDS, stored?: Row): Row {
  const changed: Row = {}
  for (const [heading, [column, kind]] of Object.entries(fields)) {
    const value = row.field(heading, kind)
    if (value !== undefined && !isSame(stored?.[column], value)) changed[column] = value
  }
  return changed
}

/**
 * The new list, or undefined if the file's list is empty or has the same items as the stored one.
 */
export function changedList(read: string[], stored: string[] = []): string[] | undefined {
  const wanted = [...new Set(read)]
  const had = new Set(stored.map(tidy))
  const isAsStored = wanted.length === had.size && wanted.every((each) => had.has(each))
  return wanted.length && !isAsStored ? wanted : undefined
}

/** Like `changedList`, but a different order is a change. */
export function changedPictures(read: string[], stored: string[] = []): string[] | undefined {
  const wanted = [...new Set(read)]
  return wanted.length && !isDeepStrictEqual(wanted, [...new Set(stored.map(tidy))])
    ? wanted
    : undefined
}

/**
 * The id of the record that the first filled cell among `headings` names by id, handle or name. In
 * a foreign file, the other cells are tried too.
 */
export function lookUp(row: SheetRow, headings: string[], records: Named[]): string | undefined {
  const filled = headings.filter(row.text)
  for (const heading of filled) {
    const text = folded(row.text(heading) ?? "")
    const exact = records.find(
      ({ id, handle }) => folded(id) === text || (handle && folded(handle) === text),
    )
    const found = exact ? [exact] : records.filter(({ name }) => folded(name) === text)
    if (found.length === 1) return found[0].id
    if (!row.sheet.isForeign || heading === filled.at(-1))
      return row.faultOrSkip(heading, found.length ? "ambiguousName" : "unknownName")
  }
}

/**
 * Reads the picture URLs in a cell, which may have several. A URL that the product already has is
 * never split.
 */
export function picturesIn(row: SheetRow, key: string, known: unknown[]): string[] {
  const text = row.text(key)
  if (!text || known.includes(text)) return text ? [text] : []
  const addresses = text
    .split(/\n|[\s,;|](?=https?:\/\/)/i)
    .map((each) => each.trim().replace(/ ?[,;|]$/, ""))
    .filter(Boolean)
  const isUsable = (url: string): boolean => known.includes(url) || /^(https?:\/)?\//i.test(url)
  if (!addresses.every(isUsable)) row.faultOrSkip(key, "notWebAddress")
  return addresses.filter(isUsable)
}
