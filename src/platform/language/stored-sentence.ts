import { hasMessage, textOf } from "./catalogue"
import { formats } from "./formats"
import type { Value } from "./values"

export interface Money {
  amount: number
  currency_code: string
}

/** A message that is stored as its full key and raw values, so that each reader's language can be used. */
export interface StoredSentence {
  key: string
  /** The placeholder `{amount}` shows either `amount` in `currency_code`, or the list `amounts`. */
  values: Record<string, Value | Money[]>
}

/** Returns undefined if the catalogue no longer has the key, as after a module has been left out. */
export function writeSentence({ key, values }: StoredSentence): string | undefined {
  if (!hasMessage(key)) return undefined
  const { amounts, ...others } = values as Record<string, Value> & { amounts?: Money[] }
  const single = { amount: Number(others.amount), currency_code: String(others.currency_code) }
  const money = (amounts ?? (others.currency_code ? [single] : [])).map(
    ({ amount, currency_code }) => formats.money(amount, currency_code),
  )
  return textOf(key, { ...others, amount: formats.list(money) })
}
