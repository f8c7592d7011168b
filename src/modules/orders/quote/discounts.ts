import { allocate, proportion, sum } from "../../../platform/amounts/allocate"

export interface Terms {
  kind: "percentage" | "per-unit" | "total" | "free-shipping"
  value: number
  /** The most that the code takes off one purchase. */
  max_amount: number | null
}

/** A line or a shipping method that a code applies to. */
export interface Target {
  /** Of its listed price, after the codes that came before. */
  left: number
  quantity: number
}

function uncapped({ kind, value }: Terms, targets: Target[]): number[] {
  const left = targets.map((target) => target.left)
  if (kind === "free-shipping") return left
  if (kind === "total") return allocate(Math.min(value, sum(left)), left)
  return targets.map(({ left, quantity }) =>
    Math.min(left, kind === "per-unit" ? value * quantity : proportion(left, value, 100)),
  )
}

/** What a code takes off each of its targets. */
export function amountsOff(terms: Terms, targets: Target[]): number[] {
  const amounts = uncapped(terms, targets)
  const most = terms.max_amount ?? Infinity
  return sum(amounts) > most ? allocate(most, amounts) : amounts
}
