import { z } from "zod"
import { invalid } from "../../platform/errors"
import type { CustomField, CustomFieldValues } from "../../types/custom-fields"

type Fields = Record<string, CustomField>

const FORMS: Record<Exclude<CustomField["type"], "enum">, [z.ZodTypeAny, string]> = {
  string: [z.string().max(255), "text of up to 255 characters"],
  text: [z.string().max(65_535), "text of up to 65,535 characters"],
  integer: [z.number().int().safe(), "a whole number"],
  float: [z.number().finite(), "a number"],
  boolean: [z.boolean(), "true or false"],
  date: [z.string().date(), "a date such as 2026-12-31"],
  time: [
    z
      .string()
      .regex(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/)
      .transform((time) => time.padEnd(8, ":00")),
    "a time such as 14:30:00",
  ],
  datetime: [
    z
      .string()
      .datetime({ offset: true })
      .pipe(z.coerce.date())
      .transform((date) => date.toISOString()),
    "a time with its zone, such as 2026-12-31T14:30:00Z",
  ],
  json: [z.unknown(), "JSON"],
  array: [
    z.array(z.union([z.string(), z.number(), z.boolean()])),
    "a list of texts, numbers or booleans",
  ],
}

/** The value in the form in which it is stored, or what it should have been. */
export function check(field: CustomField, value: unknown): { value: unknown } | { fault: string } {
  if (value === null) return field.nullable ? { value } : { fault: "must not be null" }
  if (field.type === "enum") {
    return field.enum?.some((each) => each === value)
      ? { value }
      : { fault: `must be one of ${field.enum?.join(", ")}` }
  }
  const [form, description] = FORMS[field.type]
  const parsed = form.safeParse(value)
  return parsed.success ? { value: parsed.data } : { fault: `must be ${description}` }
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
