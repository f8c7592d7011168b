import { isBoolean, isISO8601, isNumber, isString, matches } from "class-validator"
import type { CustomField, CustomFieldValues } from "../../types/custom-fields"
import { t } from "./messages"
import { refusal } from "./refusals"

type Fields = Record<string, CustomField>

/** How the values of one type of field are validated and stored. */
interface TypeRule {
  accepts(value: unknown): boolean
  /** Normalizes an accepted value for storage. Without it, the value is stored unchanged. */
  stored?(value: string): string
}

const DATE = /^\d{4}-\d\d-\d\d$/
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/
const TIME_WITH_ZONE = /^\d{4}-\d\d-\d\dT([01]\d|2[0-3]):\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/

const isTextUpTo =
  (maxLength: number) =>
  (value: unknown): boolean =>
    isString(value) && value.length <= maxLength

const isInCalendar =
  (pattern: RegExp) =>
  (value: unknown): boolean =>
    isString(value) && matches(value, pattern) && isISO8601(value, { strict: true })

const isScalar = (value: unknown): boolean => isString(value) || isNumber(value) || isBoolean(value)

const TYPE_RULES: Record<Exclude<CustomField["type"], "enum">, TypeRule> = {
  string: { accepts: isTextUpTo(255) },
  text: { accepts: isTextUpTo(65_535) },
  integer: { accepts: Number.isSafeInteger },
  float: { accepts: Number.isFinite },
  boolean: { accepts: isBoolean },
  date: { accepts: isInCalendar(DATE) },
  time: {
    accepts: (value) => isString(value) && matches(value, TIME),
    stored: (time) => time.padEnd(8, ":00"),
  },
  datetime: {
    accepts: isInCalendar(TIME_WITH_ZONE),
    stored: (time) => new Date(time).toISOString(),
  },
  json: { accepts: () => true },
  array: {
    accepts: (value) => Array.isArray(value) && value.every(isScalar),
  },
}

type Fault = "null" | "notInList" | "wrongType"

/** Validates a value. Returns it normalized for storage, or the fault that it has. */
export function checkValue(
  field: CustomField,
  value: unknown,
): { value: unknown } | { fault: Fault } {
  if (value === null) return field.nullable ? { value } : { fault: "null" }
  if (field.type === "enum") {
    return field.enum?.some((each) => each === value) ? { value } : { fault: "notInList" }
  }
  const { accepts, stored } = TYPE_RULES[field.type]
  if (!accepts(value)) return { fault: "wrongType" }
  return { value: stored ? stored(value as string) : value }
}

/** Describes a fault, as the rest of a sentence that starts with the value. */
export const describeFault = (field: CustomField, fault: Fault): string =>
  t(`cell.${fault}`, { type: field.type, allowed: field.enum?.join(", ") })

/**
 * Validates a request's value for the field `name`, and returns it normalized for storage. Throws a
 * refusal if it is not valid.
 */
export function validateValue(name: string, declared: CustomField, value: unknown): unknown {
  const result = checkValue(declared, value)
  if ("value" in result) return result.value
  const field = `custom_fields.${name}`
  if (result.fault === "null") throw refusal("custom_field_null", { field })
  throw result.fault === "notInList"
    ? refusal("custom_field_not_in_list", { field, allowed: declared.enum?.join(", ") })
    : refusal("custom_field_type_wrong", { field, type: declared.type })
}

export function validateValues(fields: Fields, values: CustomFieldValues): CustomFieldValues {
  const entries = Object.entries(values).map(([name, value]) => {
    if (Object.hasOwn(fields, name)) return [name, validateValue(name, fields[name], value)]
    throw refusal("custom_field_not_declared", { field: `custom_fields.${name}` })
  })
  return Object.fromEntries(entries)
}

/**
 * Gives every declared field its stored value or its default. Values stored for a field that is no
 * longer declared are left out.
 */
export const withDefaults = (fields: Fields, stored: CustomFieldValues): CustomFieldValues =>
  Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      name,
      Object.hasOwn(stored, name) ? stored[name] : (field.defaultValue ?? null),
    ]),
  )

/**
 * What shoppers get of a record's custom fields: the values of the public fields, and
 * the names of the fields that were never filled in and so have their default.
 */
export function publicValues(
  declared: Fields,
  stored: CustomFieldValues,
): { custom_fields: CustomFieldValues; defaulted_custom_fields?: string[] } {
  const custom_fields = withDefaults(onlyPublic(declared), stored)
  const defaulted = Object.keys(custom_fields).filter(
    (name) => !Object.hasOwn(stored, name) && custom_fields[name] !== null,
  )
  return { custom_fields, ...(defaulted.length > 0 && { defaulted_custom_fields: defaulted }) }
}

export const onlyPublic = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, field]) => field.public))

export const isRequired = (field: CustomField): boolean =>
  !field.nullable && field.defaultValue === undefined
