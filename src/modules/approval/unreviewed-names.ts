/**
 * Blanks the name, description and metadata of every store's price list and shipping profile in an
 * answer. They are included with a product, but nobody reviews their text.
 */
export function blankUnreviewedNames(value: unknown): void {
  if (typeof value !== "object" || value === null) return
  const record = value as Record<string, unknown>
  if (/^(pl|sp)_/.test(String(record.id)) && record.store_id !== null) {
    for (const name of ["name", "description"]) if (name in record) record[name] = ""
    if ("metadata" in record) record.metadata = null
  }
  for (const [name, inner] of Object.entries(record))
    if (name !== "metadata") blankUnreviewedNames(inner)
}
