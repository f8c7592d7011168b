// Carries a user's edits over to options and variants that somebody else has changed meanwhile.
import type { Values } from "../shared/edits"
import { usedOptions, valuesOf, type Draft, type DraftOption, type DraftRow } from "./draft"

const rowIn = ({ rows }: Draft, key: string): DraftRow | undefined =>
  rows.find((row) => row.key === key)

const optionsOf = ({ options }: Draft): string =>
  JSON.stringify(options.map(({ id, title, values }) => [id, title, values.length > 0]))

export const haveSameOptions = (a: Draft, b: Draft): boolean => optionsOf(a) === optionsOf(b)

/** A typed stock keeps its difference from the stored stock, so that a sale in the meantime is kept. */
function typedOver(current: DraftRow, edited?: DraftRow): Values {
  if (!edited?.typed.stock) return edited?.typed ?? {}
  const [now, before] = [current, edited].map(({ stored }) => stored?.inventory_quantity ?? 0)
  const stock = Math.max(Math.min(0, now), Number(edited.typed.stock) + now - before)
  return { ...edited.typed, stock: String(stock) }
}

/** The option with the values that were added elsewhere, unless the user has typed them too. */
function withAddedValues(option: DraftOption, current: Draft): DraftOption {
  const added = current.options
    .find(({ key }) => key === option.key)
    ?.values.filter(
      ({ key, text }) => !option.values.some((own) => own.key === key || own.text === text),
    )
  return option.values.length ? { ...option, values: [...option.values, ...(added ?? [])] } : option
}

/** The value that a stored row has now. In an option that the user has added, the row gets the first value. */
function currentValue({ key, values }: DraftOption, { chosen }: DraftRow): string {
  const value =
    values.find((each) => each.key === chosen[key]) ??
    values.find(({ text }) => `stored-${text}` === chosen[key])
  return (value ?? values[0]).key
}

/**
 * Applies the edits that turned `opened` into `edited` to `current`. If the options themselves have changed,
 * only the texts that were typed for stored variants are kept.
 */
export function mergeDrafts(opened: Draft, edited: Draft, current: Draft): Draft {
  const retyped = current.rows.map((row) => ({
    ...row,
    typed: typedOver(row, rowIn(edited, row.key)),
  }))
  if (!haveSameOptions(opened, current)) return { ...current, rows: retyped }

  const options = edited.options.map((option) => withAddedValues(option, current))
  const stored = retyped.flatMap((row) => {
    const [before, own] = [rowIn(opened, row.key), rowIn(edited, row.key)]
    if (before && !own) return []
    const chosen = usedOptions(options).map((option) => {
      const isUnchanged = before?.chosen[option.key] === row.chosen[option.key]
      return [option.key, own && isUnchanged ? own.chosen[option.key] : currentValue(option, row)]
    })
    return { ...row, chosen: Object.fromEntries(chosen) }
  })
  const nameOf = (row: DraftRow): string => JSON.stringify(valuesOf({ options, rows: [] }, row))
  const taken = new Set(stored.map(nameOf))
  const rows = [...stored, ...edited.rows.filter((row) => !row.stored && !taken.has(nameOf(row)))]
  return {
    options: options.map((option) => ({
      ...option,
      values: option.values.filter(({ key }) =>
        rows.some(({ chosen }) => chosen[option.key] === key),
      ),
    })),
    rows,
  }
}
