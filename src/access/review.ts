import { settings } from "../platform/settings/settings"
import { currentActor } from "./actor"

/** Whether a super-admin has to approve what the actor publishes before shoppers can see it. */
export function needsReview(): boolean {
  const actor = currentActor()
  return settings().productApproval && actor.kind === "staff" && !actor.user.store?.is_trusted
}

/**
 * Returns an SQL condition: the products of the store whose id is in this column belong in the
 * approval queue. Those of a rejected or closed store do not, because they cannot go on sale.
 */
export const storeIsReviewedSql = (idColumn: string): string =>
  `NOT EXISTS (SELECT 1 FROM store seller WHERE seller.id = ${idColumn} AND seller.status IN ('rejected', 'closed'))`
