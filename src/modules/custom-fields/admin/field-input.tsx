import { Input, Textarea } from "@medusajs/ui"
import type { ReactElement } from "react"
import { Select } from "../../../admin/shared/fields"
import type { CustomField } from "../../../types/custom-fields"

const INPUT_TYPES: Partial<Record<CustomField["type"], string>> = {
  integer: "number",
  float: "number",
  date: "date",
  time: "time",
  datetime: "datetime-local",
}

const MINUTE = 60_000

/** A value as its control shows it. */
export function toText({ type }: CustomField, value: unknown): string {
  if (value === null || value === undefined) return ""
  if (type === "json" || type === "array") return JSON.stringify(value)
  if (type !== "datetime") return String(value)
  const time = new Date(String(value))
  return new Date(time.getTime() - time.getTimezoneOffset() * MINUTE).toISOString().slice(0, 19)
}

export function fromText({ type, label }: CustomField, text: string): unknown {
  if (text === "") return null
  if (type === "integer" || type === "float") return Number(text)
  if (type === "boolean") return text === "true"
  if (type === "datetime") return new Date(text).toISOString()
  try {
    return type === "json" || type === "array" ? JSON.parse(text) : text
  } catch {
    throw new Error(`${label} is not valid JSON`)
  }
}

interface Props {
  id: string
  field: CustomField
  text: string
  onChange(text: string): void
}

export function FieldInput({ id, field, text, onChange }: Props): ReactElement {
  const control = {
    id,
    value: text,
    required: !field.nullable,
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  }
  const choices = field.type === "boolean" ? ["true", "false"] : field.enum
  if (choices) {
    return (
      <Select {...control}>
        <option value="" />
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </Select>
    )
  }
  if (["text", "json", "array"].includes(field.type)) return <Textarea {...control} />
  return (
    <Input
      {...control}
      type={INPUT_TYPES[field.type] ?? "text"}
      step={field.type === "float" ? "any" : 1}
    />
  )
}
