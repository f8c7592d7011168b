import { actingStoreId, isVisitor } from "../../access/actor"
import { invalid } from "../../platform/errors"
import { LIMITS } from "../../platform/settings/limits"
import { isOver, TOO_LONG_IN_TOTAL } from "../../platform/text/lengths"

/** Stops a shopper or a store from growing a merged field without end. One that is too long may shrink. */
export function refuseGrowth(field: string, stored: unknown, merged: unknown): void {
  const json = JSON.stringify(merged)
  if (!isOver(json, LIMITS.freeFormTotal) || json.length <= JSON.stringify(stored ?? {}).length)
    return
  if (isVisitor() || actingStoreId()) throw invalid(`${field} ${TOO_LONG_IN_TOTAL}`)
}
