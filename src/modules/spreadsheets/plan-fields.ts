import { isDeepStrictEqual } from "node:util"
import { tidy } from "../../platform/csv/table"
import { unescapeCell } from "../../platform/csv/escape"
import type { Named, Row } from "./catalogue"
import type { PRODUCT_FIELDS } from "./columns"
import type { SheetRow } from "./sheet-row"

/** A cell has lost the spaces round its text, which is no reason to change what is stored. */
export const isSame = (stored: unknown, read: unknown): boolean =>
  typeof stored === "string"
    ? [stored, unescapeCell(stored)].map(tidy).includes(String(read))
    : stored === read

export const folded = (text: string): string => tidy(text).toLowerCase()

export const CODES = { sku: "Variant SKU", barcode: "Variant Barcode" } as const

/** What a spreadsheet makes of a code that it takes for a number. */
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

/** Undefined if the file has none, or the same ones. */
export function changedList(read: string[], stored: string[] = []): string[] | undefined {
  const wanted = [...new Set(read)]
  const had = new Set(stored.map(tidy))
  const isAsStored = wanted.length === had.size && wanted.every((each) => had.has(each))
  return wanted.length && !isAsStored ? wanted : undefined
}

/** As `changedList`, but their order counts. */
export function changedPictures(read: string[], stored: string[] = []): string[] | undefined {
  const wanted = [...new Set(read)]
  return wanted.length && !isDeepStrictEqual(wanted, [...new Set(stored.map(tidy))])
    ? wanted
    : undefined
}

/** The record that the first filled of these cells names, by id, handle or name. A foreign file's others get a try too. */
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
      return row.miss(heading, found.length ? "ambiguousName" : "unknownName")
  }
}

/** A cell may hold several addresses. One that the product has already is never taken apart. */
export function picturesIn(row: SheetRow, key: string, known: unknown[]): string[] {
  const text = row.text(key)
  if (!text || known.includes(text)) return text ? [text] : []
  const addresses = text
    .split(/\n|[\s,;|](?=https?:\/\/)/i)
    .map((each) => each.trim().replace(/ ?[,;|]$/, ""))
    .filter(Boolean)
  const isUsable = (url: string): boolean => known.includes(url) || /^(https?:\/)?\//i.test(url)
  if (!addresses.every(isUsable)) row.miss(key, "notWebAddress")
  return addresses.filter(isUsable)
}
