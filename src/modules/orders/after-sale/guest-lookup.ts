import type { EntityManager } from "typeorm"
import { settings } from "../../../platform/settings/settings"

/**
 * Whether guests may look up orders. GUEST_ORDER_LOOKUP decides. If it is not set, lookup is on
 * unless the database was created in production.
 */
export async function isGuestLookupOn(manager: EntityManager): Promise<boolean> {
  const { guestOrderLookup } = settings()
  if (guestOrderLookup !== undefined) return guestOrderLookup
  const [{ made_in_production }] = await manager.query("SELECT * FROM installation")
  return !made_in_production
}
