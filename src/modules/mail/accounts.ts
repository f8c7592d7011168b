import type { Invite, User } from "@medusajs/medusa"
import { postTo, type Composer } from "../../platform/letters"
import StoreService from "../../services/store"
import { teamOf } from "../../services/support/recipients"
import VendorService from "../../services/vendor"
import * as letters from "./letters"

interface Reset {
  email: string
  token: string
}

const invite: Composer<{ id: string; token: string; user_email: string }> = async (
  { id, token, user_email },
  { manager, use },
) => {
  const sent = await manager.findOneBy<Invite>("Invite", { id, token })
  if (!sent) return []
  const team = await (sent.store_id
    ? use(VendorService).retrieve(sent.store_id)
    : use(StoreService).retrieveDefault())
  return [postTo({ to: [user_email], locale: team.locale }, () => letters.invite(team.name, token))]
}

const staffPasswordReset: Composer<Reset> = async ({ email, token }, context) => {
  const user = await context.manager.findOneBy<User>("User", { email })
  const { locale } = await teamOf(context, user?.store_id ?? null)
  return [postTo({ to: [email], locale }, () => letters.passwordReset(token))]
}

const application: Composer<{ id: string; status: string }> = async ({ id, status }, context) => {
  if (status !== "pending") return []
  const store = await context.use(VendorService).retrieve(id)
  return [
    postTo(await teamOf(context, id, "admin"), () => letters.applicationReceived(store)),
    postTo(await teamOf(context, null), () => letters.newApplication(store)),
  ]
}

const storeStatus =
  (change: letters.StoreNews): Composer<{ id: string; reason: string | null }> =>
  async ({ id, reason }, context) => {
    const store = await context.use(VendorService).retrieve(id)
    return [
      postTo(await teamOf(context, id, "admin"), () => letters.storeStatus(store, change, reason)),
    ]
  }

/** The mail about the core's own events. */
export const ACCOUNT_MAIL: Record<string, Composer> = {
  "invite.created": invite,
  "user.password_reset": staffPasswordReset,
  "customer.password_reset": async ({ email, token }: Reset) => [
    [[email], letters.shoppersPasswordReset(email, token)],
  ],
  "store.created": application,
  "store.approved": storeStatus("approved"),
  "store.reinstated": storeStatus("reinstated"),
  "store.rejected": storeStatus("rejected"),
  "store.reconsidered": storeStatus("reconsidered"),
  "store.closed": storeStatus("closed"),
  "store.suspended": storeStatus("suspended"),
}
