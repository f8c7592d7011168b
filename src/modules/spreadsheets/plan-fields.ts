import { tidy } from "../../platform/csv/read"
import type { Named, Row } from "./catalogue"
import type { PRODUCT_FIELDS } from "./columns"
import type { SheetRow } from "./sheet"

/** A cell has lost the spaces round its text, which is no reason to change what is stored. */
export const isSame = (stored: unknown, read: unknown): boolean =>
  typeof stored === "string" ? tidy(stored) === String(read) : stored === read

export const folded = (text: string): string => tidy(text).toLowerCase()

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

/** The record that the first filled of these cells names, by id, handle or name. */
export function lookUp(row: SheetRow, headings: string[], records: Named[]): string | undefined {
  const heading = headings.find((each) => row.text(each))
  if (!heading) return undefined
  const text = folded(row.text(heading) ?? "")
  const exact = records.find(
    ({ id, handle }) => folded(id) === text || (handle && folded(handle) === text),
  )
  const found = exact ? [exact] : records.filter(({ name }) => folded(name) === text)
  if (found.length === 1) return found[0].id
  return row.fault(heading, found.length ? "names more than one" : "does not exist")
}
