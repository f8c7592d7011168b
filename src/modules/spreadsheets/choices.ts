import { IsIn, IsObject, IsString, isString, ValidateBy, validateSync } from "class-validator"
import { IfGiven } from "../../api/validators/decorators"
import { isEncoding } from "../../platform/csv/decode"
import { invalid } from "../../platform/errors"
import { COLUMN_MEANINGS, type ImportChoices } from "../../types/imports"
import { CURRENCIES, templateHeading } from "./formats/headings"

const isMeaning = (text: unknown): boolean =>
  isString(text) &&
  (!text || Object.hasOwn(COLUMN_MEANINGS, text) || Boolean(templateHeading(text)))

const unknownColumnIn = (columns: unknown): string | undefined =>
  Object.entries(Object(columns)).find(([, meaning]) => !isMeaning(meaning))?.[0]

const IsEncoding = (): PropertyDecorator =>
  ValidateBy(
    { name: "isEncoding", validator: { validate: (name) => isString(name) && isEncoding(name) } },
    { message: "encoding: is not a known encoding" },
  )

const HasKnownMeanings = (): PropertyDecorator =>
  ValidateBy(
    {
      name: "hasKnownMeanings",
      validator: { validate: (given) => unknownColumnIn(given) === undefined },
    },
    {
      message: ({ value }) =>
        `columns.${unknownColumnIn(value)}: is not a column that can be imported`,
    },
  )

class Choices implements ImportChoices {
  @IfGiven() @IsString() sheet?: string
  @IfGiven() @IsEncoding() encoding?: string
  @IfGiven()
  @IsIn([...CURRENCIES], { message: "currency_code: is not a currency's code" })
  currency_code?: string
  @IfGiven() @HasKnownMeanings() @IsObject() columns?: Record<string, string>
}

/** What a job's context says about how its file is to be read. */
export function choicesIn(context: object): ImportChoices {
  const choices = Object.assign(new Choices(), context)
  if (isString(choices.currency_code)) choices.currency_code = choices.currency_code.toLowerCase()
  const [fault] = validateSync(choices, { whitelist: true })
  if (fault) throw invalid(`context.${Object.values(fault.constraints ?? {})[0]}`)
  return choices
}
