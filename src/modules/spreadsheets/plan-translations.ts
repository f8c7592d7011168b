// Works out what a product sheet's translated columns change. A blank cell changes nothing.
import {
  type OptionChanges,
  TRANSLATED_FIELDS,
  type TranslationChanges,
} from "../../types/translations"
import { withoutPlaceholders } from "../translations/originals"
import {
  type StoredOption,
  type StoredTranslations,
  translatedValue,
} from "../translations/translation"
import type { ProductChange, StoredProduct, VariantChange } from "./catalogue"
import { TRANSLATED_HEADINGS, translatedHeading } from "./columns"
import { t } from "./messages"
import { isSame } from "./plan-fields"
import type { OptionColumn } from "./plan-variants"
import type { SheetRow } from "./sheet-row"
import { translationFault } from "./translated-columns"

export interface PlannedProduct {
  id: string
  stored?: StoredProduct
  /** The cells that the product's rows share. */
  row: SheetRow
  options: OptionColumn[]
  variants: { row: SheetRow; change: VariantChange }[]
}

type Option = OptionColumn & {
  /** Every value that the option has after the import. */
  values: string[]
  /** The value of each row's variant. */
  rows: [row: SheetRow, value: string][]
}

function optionsAfter({ id, stored, options, variants }: PlannedProduct): Option[] {
  const after = options.map((option): Option => {
    const byVariant = new Map<string, string>()
    for (const variant of [...(stored?.variants ?? []), ...variants.map(({ change }) => change)]) {
      const chosen = variant.values.find(({ option_id }) => option_id === option.id)
      if (chosen) byVariant.set(variant.id, chosen.value)
    }
    const rows = variants.map(({ row, change }): Option["rows"][number] => [
      row,
      byVariant.get(change.id) ?? "",
    ])
    return { ...option, values: [...new Set(byVariant.values())], rows }
  })
  return withoutPlaceholders({ id, store_id: null, options: after }).options as Option[]
}

/** The cell's text, unless the cell is blank or has the stored text. */
function changedText(row: SheetRow, heading: string, stored?: string): string | undefined {
  const text = row.text(heading)
  return text && !isSame(stored, text) ? text : undefined
}

/** A value repeats in the rows of its variants, and one edited row is enough to change its translation. */
function changedValues(
  option: Option,
  heading: string,
  stored?: StoredOption,
): Map<string, string> {
  const changed = new Map<string, string>()
  const firstRows = new Map<string, number>()
  const known = new Set(option.values)
  for (const [row, value] of option.rows) {
    const text = changedText(row, heading, translatedValue(stored, value))
    if (!text || !known.has(value)) continue
    if (!changed.has(value)) {
      changed.set(value, text)
      firstRows.set(value, row.number)
    } else if (changed.get(value) !== text)
      row.fault(heading, t("cell.differs", { row: firstRows.get(value) }))
  }
  return changed
}

function changedOption(
  row: SheetRow,
  option: Option,
  locale: string,
  stored?: StoredOption,
): OptionChanges[] {
  if (!option.valueKey) return []
  const heading = translatedHeading(option.valueKey, locale)
  const title = changedText(row, heading.replace("value", "name"), stored?.title)
  const values = changedValues(option, heading, stored)
  return title || values.size ? [{ id: option.id, title, values: Object.fromEntries(values) }] : []
}

/** A translated option needs the column with its original name, which says which option is meant. */
function refuseUnnamedOptions({ row, variants }: PlannedProduct): void {
  for (const key of row.sheet.keysLike(/^option \d+ (name|value) \[/)) {
    if (row.text(key.replace(/(name|value) .*/, "name"))) continue
    const filled = [row, ...variants.map((variant) => variant.row)].find((each) => each.text(key))
    filled?.fault(key, t("cell.noOptionName"))
  }
}

export function planTranslations(
  product: PlannedProduct,
  locales: string[],
  translations: StoredTranslations,
): ProductChange["translations"] {
  if (!locales.length) return []
  refuseUnnamedOptions(product)
  const { id, row } = product
  const options = optionsAfter(product)
  return locales.flatMap((locale) => {
    const stored = translations(id, locale)
    const changes: TranslationChanges = {}
    for (const field of TRANSLATED_FIELDS.product) {
      const text = changedText(
        row,
        translatedHeading(TRANSLATED_HEADINGS[field], locale),
        stored.fields[field],
      )
      if (text) changes[field] = text
    }
    const changedOptions = options.flatMap((option) =>
      changedOption(
        row,
        option,
        locale,
        stored.fields.options?.find((each) => each.id === option.id),
      ),
    )
    if (changedOptions.length) changes.options = changedOptions
    if (!Object.keys(changes).length) return []
    const cause = translationFault("product", { options }, stored, changes)
    if (cause)
      row.sheet.findings.fault(
        row.number,
        t("row.translationFault", { row: row.number, locale, cause }),
      )
    return { locale, changes }
  })
}
