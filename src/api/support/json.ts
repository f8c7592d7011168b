export type JsonObject = Record<string, unknown>

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date)

/** Fields that hold whatever their author likes. The names inside them mean nothing to us. */
export const FREE_FORM = new Set([
  "metadata",
  "data",
  "context",
  "result",
  "shipping_data",
  "custom_fields",
])

/** Every value at a dotted path, looking through the arrays on the way. */
export const valuesAt = (root: unknown, path: string): unknown[] =>
  path
    .split(".")
    .reduce<unknown[]>(
      (values, key) => values.flatMap((value) => (isObject(value) ? value[key] : [])),
      [root],
    )
    .flat(Infinity)
    .filter((value) => value !== undefined && value !== null)

/** The record of a completed cart stands under `data` too, but in an object that has no id. */
export const isFreeForm = (holder: JsonObject, key: string): boolean =>
  FREE_FORM.has(key) && "id" in holder

/** Each record in an answer, the answer itself first. */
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
