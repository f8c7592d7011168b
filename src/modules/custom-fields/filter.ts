import { BadValue } from "../../platform/csv/numbers"
import type { Bind } from "../../platform/database/parameters"
import { invalid } from "../../platform/errors"
import type { CustomField } from "../../types/custom-fields"
import { fromCell } from "./cells"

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
    const refuse = (why: string): Error => invalid(`custom_fields.${name} ${why}`)
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined
    if (!field || field.type === "json") throw refuse("is not a field that can be filtered on")
    const read = (text: unknown): string => {
      try {
        if (typeof text !== "string")
          throw new BadValue("must be a value, a list of values or a range")
        return bind(fromCell(field, text, "."))
      } catch (error) {
        throw error instanceof BadValue ? refuse(error.message) : error
      }
    }

    const stored = `coalesce(${column} -> '${name}', ${bind(field.defaultValue ?? null)})`
    if (Array.isArray(asked) && !asked.length) throw refuse("must not be an empty list")
    if (typeof asked === "string" || Array.isArray(asked)) {
      return `(${[asked]
        .flat()
        .map((text) => `${stored} @> ${read(text)}`)
        .join(" OR ")})`
    }
    const bounds = Object.entries(asked ?? {}).map(([key, text]) => {
      if (!Object.hasOwn(COMPARISONS, key)) throw refuse("takes only gt, gte, lt and lte")
      return `${stored} ${COMPARISONS[key]} ${read(text)}`
    })
    return [`${stored} <> 'null'`, ...bounds].join(" AND ")
  })
  return `(${["true", ...conditions].join(" AND ")})`
}
