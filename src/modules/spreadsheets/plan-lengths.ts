import { lengthFaultOf } from "../../platform/text/lengths"
import type { ProductChange } from "./catalogue"
import { t } from "./messages"
import type { SheetRow } from "./sheet-row"

type Untranslated = Omit<ProductChange, "translations">

type Text = [text: unknown, field: string, parent?: string]

/**
 * Every text that the change writes, with the field whose length limit applies. Unchanged texts are
 * not included.
 */
function textsOf(change: Untranslated): Text[] {
  const { columns, type, tags = [], images = [], options, variants } = change
  const named = [columns, ...options, ...variants.map((variant) => variant.columns)].flatMap(
    (record) => Object.entries(record),
  )
  const values = [
    type,
    ...tags,
    ...variants.flatMap((each) => each.values.map(({ value }) => value)),
  ]
  const variantPictures = variants.map(({ columns }) => Object(columns.metadata).thumbnail)
  return [
    ...named.map(([field, text]): Text => [text, field]),
    ...values.map((text): Text => [text, "value", "tags"]),
    ...[...images, ...variantPictures].map((text): Text => [text, "images"]),
  ]
}

/**
 * Applies the API's length limits to an import, and reports the cell that exceeds one. The texts in
 * `kept` are already stored, and are exempt.
 */
export function refuseLongTexts(change: Untranslated, rows: SheetRow[], kept: string[]): void {
  for (const [text, field, parent] of textsOf(change)) {
    if (typeof text !== "string" || kept.includes(text)) continue
    const fault = lengthFaultOf(text, field, parent)
    if (!fault) continue
    const keyIn = (row: SheetRow): string | undefined =>
      [...row.cells.keys()].find((key) => row.text(key)?.includes(text))
    const row = rows.find(keyIn) ?? rows[0]
    const cause = fault.reason === "field_too_long" ? "cell.tooLong" : "cell.tooLongToIndex"
    // A text that is in no cell can only be a variant's title, which is built from several cells.
    row.fault(keyIn(row) ?? "Variant Title", t(cause, { limit: fault.limit }))
  }
}
