import type { Product, ProductVariant } from "@medusajs/medusa"
import { isPlaceholderValue } from "../../platform/language/variant-names"
import type { Values } from "../shared/edits"

export interface DraftOption {
  key: string
  id?: string
  title: string
  values: { key: string; text: string }[]
}

export interface DraftRow {
  key: string
  stored?: ProductVariant
  /** The key of the chosen value, by the option's key. */
  chosen: Values
  /** The texts that the user has typed, by field. */
  typed: Values
}

/** A product's options and variants while they are edited. */
export interface Draft {
  options: DraftOption[]
  rows: DraftRow[]
}

let lastKey = 0
const newKey = (): string => `new-${++lastKey}`

export const newOption = (): DraftOption => ({ key: newKey(), title: "", values: [] })

const newRow = (chosen: Values): DraftRow => ({ key: newKey(), chosen, typed: {} })

/** An option that has only placeholder values is shown without values. */
export function draftOf(product?: Product): Draft {
  const variants = product?.variants ?? []
  const valueOf = ({ options }: ProductVariant, id: string): string =>
    options.find(({ option_id }) => option_id === id)?.value ?? ""
  const byAge = [...(product?.options ?? [])].sort((a, b) =>
    `${a.created_at}${a.id}`.localeCompare(`${b.created_at}${b.id}`),
  )
  const options = byAge.flatMap(({ id, title }) => {
    const texts = [...new Set(variants.map((variant) => valueOf(variant, id)))]
    // An earlier dashboard gave every new product this option.
    if (title === "Variant" && texts.join() === "Standard") return []
    const isEmpty = texts.every((text) => !text || isPlaceholderValue(text))
    return {
      key: id,
      id,
      title,
      values: isEmpty ? [] : texts.map((text) => ({ key: `stored-${text}`, text })),
    }
  })
  const rows = variants.map((stored) => ({
    key: stored.id,
    stored,
    typed: {},
    chosen: Object.fromEntries(
      usedOptions(options).map(({ key }) => [key, `stored-${valueOf(stored, key)}`]),
    ),
  }))
  return { options, rows: product ? rows : [newRow({})] }
}

export const usedOptions = (options: DraftOption[]): DraftOption[] =>
  options.filter(({ values }) => values.length)

export const valuesOf = ({ options }: Draft, { chosen }: DraftRow): string[] =>
  usedOptions(options).map(
    ({ key, values }) => values.find((value) => value.key === chosen[key])?.text.trim() ?? "",
  )

const combinationOf = (options: DraftOption[], chosen: Values): string =>
  JSON.stringify(usedOptions(options).map(({ key }) => chosen[key]))

const distinct = (options: DraftOption[], rows: DraftRow[]): DraftRow[] => {
  const seen = new Set<string>()
  return rows.filter(({ chosen }) => seen.size < seen.add(combinationOf(options, chosen)).size)
}

/** Sorts the rows by the first option's values, then by the second's, and so on. */
function sorted({ options, rows }: Draft): Draft {
  const place = ({ key, values }: DraftOption, row: DraftRow): number =>
    values.findIndex((value) => value.key === row.chosen[key])
  const compare = (a: DraftRow, b: DraftRow): number =>
    options.map((option) => place(option, a) - place(option, b)).find(Boolean) ?? 0
  return { options, rows: [...rows].sort(compare) }
}

export const withOption = (draft: Draft, option: DraftOption): Draft => ({
  ...draft,
  options: draft.options.map((each) => (each.key === option.key ? option : each)),
})

/** An option's first value goes to the existing variants. Each further value adds variants. */
export function withValue(draft: Draft, optionKey: string, text: string): Draft {
  const option = draft.options.find(({ key }) => key === optionKey)
  if (!option || option.values.some((value) => value.text.toLowerCase() === text.toLowerCase()))
    return draft
  const value = { key: newKey(), text }
  const { options } = withOption(draft, { ...option, values: [...option.values, value] })
  const chosenBy = (row: DraftRow): Values => ({ ...row.chosen, [optionKey]: value.key })
  if (!draft.rows.length) return withMissingRows({ options, rows: [] })
  if (!option.values.length)
    return { options, rows: draft.rows.map((row) => ({ ...row, chosen: chosenBy(row) })) }
  return sorted({
    options,
    rows: [
      ...draft.rows,
      ...distinct(
        options,
        draft.rows.map((row) => newRow(chosenBy(row))),
      ),
    ],
  })
}

/** Removes the variants that have the value. They stay if the value is the option's last. */
export function withoutValue(draft: Draft, option: DraftOption, valueKey: string): Draft {
  const values = option.values.filter(({ key }) => key !== valueKey)
  const rows = draft.rows.filter(({ chosen }) => !values.length || chosen[option.key] !== valueKey)
  return { options: withOption(draft, { ...option, values }).options, rows }
}

/** Of the variants that differed only in the option, the first stays. */
export function withoutOption(draft: Draft, option: DraftOption): Draft {
  const options = draft.options.filter((each) => each !== option)
  return { options, rows: option.values.length > 1 ? distinct(options, draft.rows) : draft.rows }
}

export const combinationCount = ({ options }: Draft): number =>
  usedOptions(options).reduce((count, { values }) => count * values.length, 1)

export function withMissingRows({ options, rows }: Draft): Draft {
  const all = usedOptions(options).reduce<Values[]>(
    (combinations, { key, values }) =>
      combinations.flatMap((chosen) => values.map((value) => ({ ...chosen, [key]: value.key }))),
    [{}],
  )
  const present = new Set(rows.map(({ chosen }) => combinationOf(options, chosen)))
  return sorted({
    options,
    rows: [
      ...rows,
      ...all.filter((chosen) => !present.has(combinationOf(options, chosen))).map(newRow),
    ],
  })
}
