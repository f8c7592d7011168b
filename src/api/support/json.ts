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
