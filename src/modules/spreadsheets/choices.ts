import { z } from "zod"
import { isEncoding } from "../../platform/csv/decode"
import { invalid } from "../../platform/errors"
import { COLUMN_MEANINGS, type ImportChoices } from "../../types/imports"
import { CURRENCIES, templateHeading } from "./formats/headings"

const isMeaning = (text: string): boolean =>
  !text || Object.hasOwn(COLUMN_MEANINGS, text) || Boolean(templateHeading(text))

const CHOICES = z.object({
  sheet: z.string().optional(),
  encoding: z.string().refine(isEncoding, "is not a known encoding").optional(),
  currency_code: z
    .string()
    .toLowerCase()
    .refine((code) => CURRENCIES.has(code), "is not a currency's code")
    .optional(),
  columns: z
    .record(z.string().refine(isMeaning, "is not a column that can be imported"))
    .optional(),
})

/** What a job's context says about how its file is to be read. */
export function choicesIn(context: object): ImportChoices {
  const { data, error } = CHOICES.safeParse(context)
  if (error) throw invalid(`context.${error.issues[0].path.join(".")}: ${error.issues[0].message}`)
  return data
}
