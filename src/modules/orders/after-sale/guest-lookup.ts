import type { EntityManager } from "typeorm"
import { settings } from "../../../platform/settings/settings"

/** GUEST_ORDER_LOOKUP, or else what the database was given when it was made. */
export async function isGuestLookupOn(manager: EntityManager): Promise<boolean> {
  const { guestOrderLookup } = settings()
  if (guestOrderLookup !== undefined) return guestOrderLookup
  const [{ made_in_production }] = await manager.query("SELECT * FROM installation")
  return !made_in_production
}
