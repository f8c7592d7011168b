import { Input, Textarea } from "@medusajs/ui"
import type { ReactElement } from "react"
import { clockTimeOf, instantOf } from "../../../admin/shared/days"
import { Select } from "../../../admin/shared/fields"
import type { CustomField } from "../../../types/custom-fields"
import { t } from "./messages"

const INPUT_TYPES: Partial<Record<CustomField["type"], string>> = {
  integer: "number",
  float: "number",
  date: "date",
  time: "time",
  datetime: "datetime-local",
}

/** Converts a field's value to the text of its input. */
export function toText({ type }: CustomField, value: unknown): string {
  if (value === null || value === undefined) return ""
  if (type === "json" || type === "array") return JSON.stringify(value)
  return type === "datetime" ? clockTimeOf(String(value)) : String(value)
}

/** What a person reads for a control's text. Only a boolean's differs from the text itself. */
export const displayText = ({ type }: CustomField, text: string): string =>
  type === "boolean" && (text === "true" || text === "false")
    ? t(`customFields.boolean.${text}`)
    : text

export function fromText({ type, label }: CustomField, text: string): unknown {
  if (text === "") return null
  if (type === "integer" || type === "float") return Number(text)
  if (type === "boolean") return text === "true"
  if (type === "datetime") return instantOf(text)
  try {
    return type === "json" || type === "array" ? JSON.parse(text) : text
  } catch {
    throw new Error(t("customFields.invalidJson", { label }))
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
          <option key={choice} value={choice}>
            {displayText(field, choice)}
          </option>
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
