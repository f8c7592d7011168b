export type JsonObject = Record<string, unknown>

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date)

/**
 * The free-form fields, which hold arbitrary JSON. The keys inside them have no meaning to
 * Markethall.
 */
export const FREE_FORM = new Set([
  "metadata",
  "data",
  "context",
  "result",
  "shipping_data",
  "custom_fields",
])

/** Returns every value at a dotted path, looking inside any arrays along the path. */
export const valuesAt = (root: unknown, path: string): unknown[] =>
  path
    .split(".")
    .reduce<unknown[]>(
      (values, key) => values.flatMap((value) => (isObject(value) ? value[key] : [])),
      [root],
    )
    .flat(Infinity)
    .filter((value) => value !== undefined && value !== null)

/**
 * Whether a field is free-form. Only a record with an id has free-form fields: the answer to
 * completing a cart has its order under `data`, in an object without an id.
 */
export const isFreeForm = (holder: JsonObject, key: string): boolean =>
  FREE_FORM.has(key) && "id" in holder

/**
 * Returns every object in an answer, starting with the answer itself. Free-form fields are not
 * searched.
 */
export function recordsOf(value: unknown, found: JsonObject[] = []): JsonObject[] {
  if (Array.isArray(value)) for (const item of value) recordsOf(item, found)
  if (!isObject(value)) return found
  found.push(value)
  for (const key in value) {
    if (typeof value[key] === "object" && !isFreeForm(value, key)) recordsOf(value[key], found)
  }
  return found
}

export const recordsIn = (list: unknown): JsonObject[] =>
  Array.isArray(list) ? list.filter(isObject) : []
