import { isOver, lengthLimitOf, tooLong } from "../../platform/text/lengths"
import type { ProductChange } from "./catalogue"
import type { SheetRow } from "./sheet-row"

/** Every text that the change writes, with its limit. What is stored already is not among them. */
function textsOf(change: ProductChange): [text: unknown, limit: number][] {
  const { columns, type, tags = [], images = [], options, variants } = change
  const named = [columns, ...options, ...variants.map((variant) => variant.columns)].flatMap(
    (record) => Object.entries(record),
  )
  const values = [
    type,
    ...tags,
    ...variants.flatMap((each) => each.values.map(({ value }) => value)),
  ]
  return [
    ...named.map(([field, text]): [unknown, number] => [text, lengthLimitOf(field)]),
    ...values.map((text): [unknown, number] => [text, lengthLimitOf("value", "tags")]),
    ...images.map((text): [unknown, number] => [text, lengthLimitOf("images")]),
  ]
}

/** Holds an import to the API's limits on text, and names the cell that is past one. */
export function refuseLongTexts(change: ProductChange, rows: SheetRow[], kept: string[]): void {
  for (const [text, limit] of textsOf(change)) {
    if (typeof text !== "string" || !isOver(text, limit) || kept.includes(text)) continue
    const keyIn = (row: SheetRow): string | undefined =>
      [...row.cells.keys()].find((key) => row.text(key)?.includes(text))
    const row = rows.find(keyIn) ?? rows[0]
    // Only a variant's title is put together from several cells.
    row.fault(keyIn(row) ?? "Variant Title", tooLong(limit))
  }
}
