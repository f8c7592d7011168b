import { isBoolean, isISO8601, isNumber, isString, matches } from "class-validator"
import { invalid } from "../../platform/errors"
import type { CustomField, CustomFieldValues } from "../../types/custom-fields"

type Fields = Record<string, CustomField>

interface Form {
  description: string
  accepts(value: unknown): boolean
  /** How a value that was accepted is stored, if not as it is. */
  stored?(value: string): string
}

const DATE = /^\d{4}-\d\d-\d\d$/
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/
const TIME_WITH_ZONE = /^\d{4}-\d\d-\d\dT([01]\d|2[0-3]):\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/

const isTextUpTo =
  (most: number) =>
  (value: unknown): boolean =>
    isString(value) && value.length <= most

const isInCalendar =
  (pattern: RegExp) =>
  (value: unknown): boolean =>
    isString(value) && matches(value, pattern) && isISO8601(value, { strict: true })

const isScalar = (value: unknown): boolean => isString(value) || isNumber(value) || isBoolean(value)

const FORMS: Record<Exclude<CustomField["type"], "enum">, Form> = {
  string: { description: "text of up to 255 characters", accepts: isTextUpTo(255) },
  text: { description: "text of up to 65,535 characters", accepts: isTextUpTo(65_535) },
  integer: { description: "a whole number", accepts: Number.isSafeInteger },
  float: { description: "a number", accepts: Number.isFinite },
  boolean: { description: "true or false", accepts: isBoolean },
  date: { description: "a date such as 2026-12-31", accepts: isInCalendar(DATE) },
  time: {
    description: "a time such as 14:30:00",
    accepts: (value) => isString(value) && matches(value, TIME),
    stored: (time) => time.padEnd(8, ":00"),
  },
  datetime: {
    description: "a time with its zone, such as 2026-12-31T14:30:00Z",
    accepts: isInCalendar(TIME_WITH_ZONE),
    stored: (time) => new Date(time).toISOString(),
  },
  json: { description: "JSON", accepts: () => true },
  array: {
    description: "a list of texts, numbers or booleans",
    accepts: (value) => Array.isArray(value) && value.every(isScalar),
  },
}

/** The value in the form in which it is stored, or what it should have been. */
export function check(field: CustomField, value: unknown): { value: unknown } | { fault: string } {
  if (value === null) return field.nullable ? { value } : { fault: "must not be null" }
  if (field.type === "enum") {
    return field.enum?.some((each) => each === value)
      ? { value }
      : { fault: `must be one of ${field.enum?.join(", ")}` }
  }
  const { description, accepts, stored } = FORMS[field.type]
  if (!accepts(value)) return { fault: `must be ${description}` }
  return { value: stored ? stored(value as string) : value }
}

export function validated(fields: Fields, values: CustomFieldValues): CustomFieldValues {
  const entries = Object.entries(values).map(([name, value]) => {
    const result = Object.hasOwn(fields, name)
      ? check(fields[name], value)
      : { fault: "is not declared" }
    if ("fault" in result) throw invalid(`custom_fields.${name} ${result.fault}`)
    return [name, result.value]
  })
  return Object.fromEntries(entries)
}

/** Every declared field and no other. What is stored for a field that was removed stays unseen. */
export const withDefaults = (fields: Fields, stored: CustomFieldValues): CustomFieldValues =>
  Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      name,
      Object.hasOwn(stored, name) ? stored[name] : (field.defaultValue ?? null),
    ]),
  )

export const publicOnes = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, field]) => field.public))

export const isRequired = (field: CustomField): boolean =>
  !field.nullable && field.defaultValue === undefined
