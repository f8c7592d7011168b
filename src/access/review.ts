import { settings } from "../platform/settings/settings"
import { currentActor } from "./actor"

/** Whether a super-admin has to approve what the actor publishes before shoppers can see it. */
export function needsReview(): boolean {
  const actor = currentActor()
  return settings().productApproval && actor.kind === "staff" && !actor.user.store?.is_trusted
}
