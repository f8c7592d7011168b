import type { Region } from "@medusajs/medusa"
import { toDecimal } from "../../platform/amounts/currencies"
import type {
  Code,
  CodeCondition,
  CodeType,
  ConditionChange,
  ConditionKind,
} from "../../types/codes"
import { lastMomentOf } from "../sales/terms"
import { dayOf, endOfDay, startOfDay } from "../shared/days"
import { toMinorUnits } from "../shared/format"

/** What the form shows. Amounts are as typed, in the currency that `currenciesOf` gives first. */
export interface Draft {
  code: string
  description: string
  type: CodeType
  percentage: string
  amount: string
  allocation: Code["allocation"]
  regionIds: string[]
  conditions: CodeCondition[]
  maxAmount: string
  usageLimit: string
  firstDay: string
  lastDay: string
  isOn: boolean
}

export interface DraftProps {
  draft: Draft
  onChange(change: Partial<Draft>): void
}

const FALLBACK_CURRENCY = "usd"

export function draftOf(code: Code | undefined, markets: Region[]): Draft {
  const typed = (amount?: number | null): string =>
    typeof amount === "number"
      ? String(toDecimal(amount, code?.currency_codes[0] ?? FALLBACK_CURRENCY))
      : ""
  return {
    code: code?.code ?? "",
    description: code?.description ?? "",
    type: code?.type ?? "percentage",
    percentage: code?.type === "percentage" ? String(code.value) : "",
    amount: code?.type === "fixed" ? typed(code.value) : "",
    allocation: code?.type === "fixed" ? code.allocation : "total",
    regionIds: code?.region_ids ?? markets.map(({ id }) => id),
    conditions: code?.conditions ?? [],
    maxAmount: typed(code?.max_amount),
    usageLimit: String(code?.usage_limit || ""),
    firstDay: code ? dayOf(code.starts_at) : "",
    lastDay: code?.ends_at ? dayOf(lastMomentOf(code.ends_at)) : "",
    isOn: !code?.is_disabled,
  }
}

/** The currencies of the chosen markets. The stored currency stays first, so that adding a market changes no amount. */
export function currenciesOf({ regionIds }: Draft, markets: Region[], code?: Code): string[] {
  const chosen = markets
    .filter(({ id }) => regionIds.includes(id))
    .map(({ currency_code }) => currency_code)
  const stored = code?.currency_codes[0]
  if (!chosen.length) return [stored ?? markets[0]?.currency_code ?? FALLBACK_CURRENCY]
  return [...new Set(stored && chosen.includes(stored) ? [stored, ...chosen] : chosen)]
}

export const keyOf = ({ type, operator }: ConditionKind): string => `${type}.${operator}`

function conditionChanges(before: CodeCondition[], after: CodeCondition[]): ConditionChange[] {
  const idsIn = (conditions: CodeCondition[], kind: ConditionKind): string[] | undefined =>
    conditions.find((each) => keyOf(each) === keyOf(kind))?.members.map(({ id }) => id)
  const removed = before
    .filter((each) => !idsIn(after, each))
    .map(({ type, operator }) => ({ type, operator, is_removed: true }))
  const changed = after.flatMap(({ type, operator, members }) => {
    const [stored, chosen] = [idsIn(before, { type, operator }), members.map(({ id }) => id)]
    const added_ids = chosen.filter((id) => !stored?.includes(id))
    const removed_ids = stored?.filter((id) => !chosen.includes(id)) ?? []
    return stored && !added_ids.length && !removed_ids.length
      ? []
      : [{ type, operator, added_ids, removed_ids }]
  })
  return [...removed, ...changed]
}

function fieldsOf(draft: Draft, currency: string): Record<string, unknown> {
  const values = {
    percentage: Number(draft.percentage),
    fixed: toMinorUnits(draft.amount, currency),
    free_shipping: 0,
  }
  return {
    code: draft.code,
    description: draft.description || null,
    type: draft.type,
    value: values[draft.type],
    allocation: draft.type === "fixed" ? draft.allocation : undefined,
    region_ids: [...draft.regionIds].sort(),
    max_amount: draft.maxAmount ? toMinorUnits(draft.maxAmount, currency) : null,
    usage_limit: draft.usageLimit ? Number(draft.usageLimit) : null,
    starts_at: draft.firstDay ? startOfDay(draft.firstDay) : null,
    ends_at: draft.lastDay ? endOfDay(draft.lastDay) : null,
    is_disabled: !draft.isOn,
  }
}

/** The request's body. For a stored code it holds only what was changed, so that the rest stays exactly as it is. */
export function bodyOf(draft: Draft, markets: Region[], code?: Code): object {
  const after = fieldsOf(draft, currenciesOf(draft, markets, code)[0])
  const before = code
    ? fieldsOf(draftOf(code, markets), code.currency_codes[0] ?? FALLBACK_CURRENCY)
    : {}
  const isChanged = (name: string): boolean =>
    JSON.stringify(after[name]) !== JSON.stringify(before[name])
  const conditions = conditionChanges(code?.conditions ?? [], draft.conditions)
  return {
    ...Object.fromEntries(Object.entries(after).filter(([name]) => isChanged(name))),
    ...(isChanged("type") && { value: after.value }),
    ...(conditions.length > 0 && { conditions }),
  }
}
