import { allocate, proportion, sum } from "./allocate"

export interface DiscountableLine {
  id: string
  storeId: string | null
  /** Before tax. */
  subtotal: number
  quantity: number
}

export interface Code {
  id: string
  /** Null for the marketplace's. */
  storeId: string | null
  kind: "percentage" | "per-unit" | "total"
  value: number
  /** The lines that meet the code's conditions. */
  lineIds: Set<string>
}

export interface Adjustment {
  item_id: string
  discount_id: string
  amount: number
}

export const reaches = (codeStoreId: string | null, storeId: string | null): boolean =>
  codeStoreId === null || codeStoreId === storeId

function amountsOff({ kind, value }: Code, lines: DiscountableLine[], left: number[]): number[] {
  if (kind === "total") return allocate(Math.min(value, sum(left)), left)
  return lines.map(({ quantity }, index) =>
    Math.min(
      left[index],
      kind === "per-unit" ? value * quantity : proportion(left[index], value, 100),
    ),
  )
}

/** Each store's code comes off its own lines. The marketplace's then comes off what is left. */
export function planDiscounts(lines: DiscountableLine[], codes: Code[]): Adjustment[] {
  const left = new Map(lines.map(({ id, subtotal }) => [id, subtotal]))
  const inTurn = [...codes.filter((code) => code.storeId), ...codes.filter((code) => !code.storeId)]

  return inTurn.flatMap((code) => {
    const own = lines.filter(
      (line) => code.lineIds.has(line.id) && reaches(code.storeId, line.storeId),
    )
    const before = own.map(({ id }) => left.get(id) ?? 0)
    return amountsOff(code, own, before).flatMap((amount, index) => {
      left.set(own[index].id, before[index] - amount)
      return amount ? [{ item_id: own[index].id, discount_id: code.id, amount }] : []
    })
  })
}
