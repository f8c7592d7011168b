import { settings } from "../platform/settings/settings"
import { currentActor } from "./actor"

/** Whether a super-admin has to see what the actor publishes, before shoppers do. */
export function needsReview(): boolean {
  const actor = currentActor()
  return settings().productApproval && actor.kind === "staff" && !actor.user.store?.is_trusted
}
