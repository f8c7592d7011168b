import { BadValue } from "../../platform/csv/numbers"
import type { Bind } from "../../platform/database/parameters"
import type { CustomField } from "../../types/custom-fields"
import { convert } from "./cells"
import { refusal } from "./refusals"
import { validateValue } from "./values"

const COMPARISONS: Record<string, string> = { gt: ">", gte: ">=", lt: "<", lte: "<=" }

/** Turns `custom_fields[maker]=Acme&custom_fields[months][gte]=12` into a condition on the column. */
export function conditionOn(
  column: string,
  fields: Record<string, CustomField>,
  query: object,
  bindText: Bind,
): string {
  const bind = (value: unknown): string => `CAST(${bindText(JSON.stringify(value))} AS jsonb)`
  const conditions = Object.entries(query).map(([name, asked]) => {
    const values = { field: `custom_fields.${name}` }
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined
    if (!field || field.type === "json") throw refusal("custom_field_not_filterable", values)
    const read = (text: unknown): string => {
      if (typeof text !== "string") throw refusal("custom_field_filter_malformed", values)
      try {
        return bind(validateValue(name, field, convert(field, text, ".")))
      } catch (error) {
        if (!(error instanceof BadValue)) throw error
        const { problem = "not_number", year } = error.values
        throw refusal("custom_field_filter_unreadable", { ...values, problem, year })
      }
    }

    const stored = `coalesce(${column} -> '${name}', ${bind(field.defaultValue ?? null)})`
    if (Array.isArray(asked) && !asked.length) throw refusal("custom_field_filter_empty", values)
    if (typeof asked === "string" || Array.isArray(asked)) {
      return `(${[asked]
        .flat()
        .map((text) => `${stored} @> ${read(text)}`)
        .join(" OR ")})`
    }
    const bounds = Object.entries(asked ?? {}).map(([key, text]) => {
      if (!Object.hasOwn(COMPARISONS, key))
        throw refusal("custom_field_filter_operator_unknown", values)
      return `${stored} ${COMPARISONS[key]} ${read(text)}`
    })
    return [`${stored} <> 'null'`, ...bounds].join(" AND ")
  })
  return `(${["true", ...conditions].join(" AND ")})`
}
