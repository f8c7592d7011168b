import {
  IsIn,
  IsObject,
  IsString,
  isString,
  ValidateBy,
  validateSync,
  type ValidationError,
} from "class-validator"
import { IfGiven } from "../../api/validators/decorators"
import { isEncoding } from "../../platform/csv/decode"
import type { Refusal } from "../../platform/refusals"
import { COLUMN_MEANINGS, type ImportChoices } from "../../types/imports"
import { CURRENCIES, templateHeading } from "./formats/headings"
import { refusal } from "./refusals"

const isMeaning = (text: unknown): boolean =>
  isString(text) &&
  (!text || COLUMN_MEANINGS.some((meaning) => meaning === text) || Boolean(templateHeading(text)))

const unknownColumnIn = (columns: unknown): string | undefined =>
  Object.entries(Object(columns)).find(([, meaning]) => !isMeaning(meaning))?.[0]

const IsEncoding = (): PropertyDecorator =>
  ValidateBy({
    name: "isEncoding",
    validator: { validate: (name) => isString(name) && isEncoding(name) },
  })

const HasKnownMeanings = (): PropertyDecorator =>
  ValidateBy({
    name: "hasKnownMeanings",
    validator: { validate: (given) => unknownColumnIn(given) === undefined },
  })

class Choices implements ImportChoices {
  @IfGiven() @IsString() sheet?: string
  @IfGiven() @IsEncoding() encoding?: string
  @IfGiven() @IsIn([...CURRENCIES]) currency_code?: string
  @IfGiven() @HasKnownMeanings() @IsObject() columns?: Record<string, string>
}

function refusalFor({ property, value, constraints }: ValidationError): Refusal {
  if (property === "sheet") return refusal("import_sheet_not_text")
  if (property === "encoding") return refusal("import_encoding_unknown")
  if (property === "currency_code") return refusal("import_currency_unknown")
  if (constraints?.isObject) return refusal("import_columns_not_object")
  return refusal("import_column_unknown", { column: unknownColumnIn(value) })
}

/**
 * Validates and returns the choices, in a batch job's context, about how its file is to be read.
 */
export function choicesIn(context: object): ImportChoices {
  const choices = Object.assign(new Choices(), context)
  if (isString(choices.currency_code)) choices.currency_code = choices.currency_code.toLowerCase()
  const [fault] = validateSync(choices, { whitelist: true })
  if (fault) throw refusalFor(fault)
  return choices
}
