import { actingStoreId, isVisitor } from "../../access/actor"
import { LIMITS } from "../../platform/settings/limits"
import { isOver } from "../../platform/text/lengths"
import { refusal } from "../../platform/text/refusals"

/**
 * Stops a shopper or a store from growing a merged field, such as `metadata`, without limit. A
 * field that is already too long may still shrink.
 */
export function refuseGrowth(field: string, stored: unknown, merged: unknown): void {
  const json = JSON.stringify(merged)
  if (!isOver(json, LIMITS.freeFormTotal) || json.length <= JSON.stringify(stored ?? {}).length)
    return
  if (isVisitor() || actingStoreId())
    throw refusal("field_too_long_in_total", { field, limit: LIMITS.freeFormTotal })
}
