import type { Context } from "../../platform/context"
import PayoutAccountService from "../money/services/payout-account"
import type { StripeEventSummary } from "./events"
import { STRIPE_TASKS, stripeEvent } from "./outbox"
import StripeAccountService from "./services/stripe-account"
import StripeConnectService from "./services/stripe-connect"
import StripeDisputeService from "./services/stripe-dispute"
import StripePaymentService from "./services/stripe-payment"
import StripeRefundSenderService from "./services/stripe-refund-sender"

const { payment, release, refund, refunds, shortfall } = STRIPE_TASKS

/**
 * Handles a webhook event. The object's state is fetched from Stripe, so events may repeat, come
 * late or come out of order.
 */
async function handleEvent(
  { type, id, account, payment_intent, last4 }: StripeEventSummary,
  { use, manager }: Context,
): Promise<void> {
  if (account && type === "account.external_account.created") {
    await use(PayoutAccountService).noteNewBankAtStripe(account, last4)
  } else if (/^(account|capability)\./.test(type)) {
    await use(StripeAccountService).refresh(account ?? id)
  }
  if (account) return
  if (type.startsWith("payment_intent.")) await use(StripePaymentService).follow(id)
  if (type.startsWith("transfer.")) await use(StripeConnectService).followTransfer(id)
  if (type.startsWith("charge.dispute.")) await use(StripeDisputeService).follow(id)
  if (/^(charge\.)?refund/.test(type) && payment_intent) {
    await use(StripePaymentService).follow(payment_intent)
    const isAnyPending = await use(StripeRefundSenderService).follow(payment_intent)
    if (isAnyPending) await refunds.enqueue(manager, { id: payment_intent })
  }
}

/** Every handler is idempotent, and is safe to run concurrently with itself. */
export const STRIPE_HANDLERS = [
  stripeEvent.handledBy(({ news }, context) => handleEvent(news, context)),
  payment.handledBy(({ id }, { use }) => use(StripePaymentService).follow(id)),
  release.handledBy(({ id }, { use }) => use(StripePaymentService).release(id)),
  refund.handledBy(({ id }, { use }) => use(StripeRefundSenderService).send(id)),
  refunds.handledBy(({ id }, { use }) => use(StripeRefundSenderService).follow(id)),
  shortfall.handledBy(({ id }, { use }) => use(StripeConnectService).coverShortfalls(id)),
]
