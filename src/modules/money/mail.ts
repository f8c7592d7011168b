import { postTo, type Composer } from "../../platform/letters"
import { teamOf } from "../../services/support/recipients"
import VendorService from "../../services/vendor"
import * as letters from "./letters"
import PayoutService from "./services/payout"

const payoutEnded: Composer<{ id: string; isShortfall?: boolean }> = async (
  { id, isShortfall },
  context,
) => {
  if (isShortfall) return []
  const payout = await context.use(PayoutService).retrieve(id)
  return [postTo(await teamOf(context, payout.store_id, "admin"), () => letters.payout(payout))]
}

const accountMissing: Composer<{ id: string }> = async ({ id }, context) => {
  const payout = await context.use(PayoutService).retrieve(id)
  const store = await context.use(VendorService).retrieve(payout.store_id)
  return [
    postTo(await teamOf(context, store.id, "admin"), () => letters.bankAccountNeeded(payout)),
    postTo(await teamOf(context, null), () => letters.payoutWithoutAccount(payout, store)),
  ]
}

const accountChanged: Composer<letters.AccountChange & { id: string }> = async (
  change,
  context,
) => {
  const store = await context.use(VendorService).retrieve(change.id)
  return [
    postTo(await teamOf(context, store.id, "admin"), () =>
      letters.payoutAccountChanged(store, change),
    ),
  ]
}

const notice: Composer<{ reason: string }> = async ({ reason }, context) => [
  postTo(await teamOf(context, null), () => letters.notice(reason)),
]

export const MONEY_MAIL = {
  "payout.paid": payoutEnded,
  "payout.failed": payoutEnded,
  "payout.lacks_account": accountMissing,
  "payout_account.changed": accountChanged,
  "notice.raised": notice,
}
