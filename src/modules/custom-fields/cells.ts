import { toBoolean } from "../../platform/csv/booleans"
import { BadValue, type DecimalMark, toPlainNumber } from "../../platform/csv/numbers"
import type { Value } from "../../platform/csv/table"
import { toIsoDay } from "../../platform/csv/dates"
import type { Cell } from "../../platform/csv/write"
import { UNSTORABLE } from "../../platform/text/unstorable"
import type { CustomField } from "../../types/custom-fields"
import { t } from "./messages"
import { checkValue, describeFault } from "./values"

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, (key, value) => {
      if (UNSTORABLE.test(key) || (typeof value === "string" && UNSTORABLE.test(value)))
        throw new BadValue(t("cell.notStorable"), { problem: "not_storable" })
      return value
    })
  } catch (error) {
    throw error instanceof BadValue
      ? error
      : new BadValue(t("cell.notJson"), { problem: "not_json" })
  }
}

/**
 * Converts a spreadsheet's cell or a query string's value to the field's type, without validating
 * it.
 */
export function convert(field: CustomField, cell: Value, mark?: DecimalMark): unknown {
  const text = String(cell)
  switch (field.type) {
    case "integer":
    case "float":
      return Number(toPlainNumber(cell, mark))
    case "date":
      return toIsoDay(text)
    case "time":
      return text.replace(/^\d:/, "0$&")
    case "boolean":
      return toBoolean(cell)
    case "json":
      return parseJson(text)
    case "array":
      return text.startsWith("[") ? parseJson(text) : text.split(",").map((item) => item.trim())
    case "enum":
      return field.enum?.find((each) => each.toLowerCase() === text.toLowerCase()) ?? text
    default:
      return text
  }
}

/** Converts and validates a spreadsheet's cell as a field's value. */
export function fromCell(field: CustomField, cell: Value, mark?: DecimalMark): unknown {
  const result = checkValue(field, convert(field, cell, mark))
  if ("fault" in result) throw new BadValue(describeFault(field, result.fault))
  return result.value
}

export function toCell({ type }: CustomField, value: unknown): Cell {
  if (value === null) return null
  return type === "json" || typeof value === "object" ? JSON.stringify(value) : (value as Cell)
}
