import type Stripe from "stripe"
import { asSystem } from "../access/actor"
import { settings } from "../config/settings"
import { invalid, notAllowed } from "../errors"
import { Dispute } from "../models/dispute"
import { Payout } from "../models/payout"
import { stripeProvider } from "../payouts/stripe"
import { stripe } from "../payouts/stripe-client"
import { BaseService } from "./support/base-service"
import { idOf } from "./support/selectors"

const disputeStatus = ({ status }: Stripe.Dispute): Dispute["status"] => {
  if (status === "lost") return "lost"
  return ["won", "warning_closed", "charge_refunded"].includes(status) ? "won" : "open"
}

/**
 * Follows what happens at Stripe. An event only says which object to look at: its state is fetched
 * anew under a lock, so events may repeat, come late or come out of order.
 */
export default class StripeConnectService extends BaseService {
  async receive(body: Buffer, signature: string): Promise<void> {
    const event = this.verify(body, signature)
    // A live Connect endpoint also gets the events of test mode.
    if (event.livemode !== settings().stripe?.apiKey.includes("_live_")) return
    const { id, last4 } = event.data.object as { id: string; last4?: string }

    await asSystem("Stripe reports a change", async () => {
      if (event.account && event.type === "account.external_account.created") {
        await this.__container__.payoutAccountService.noteNewBankAtStripe(event.account, last4)
      }
      if (/^(account|capability)\./.test(event.type)) {
        await this.__container__.payoutAccountService.refreshFromStripe(event.account ?? id)
      } else if (!event.account && event.type.startsWith("transfer.")) {
        await this.followTransfer(id)
      } else if (!event.account && event.type.startsWith("charge.dispute.")) {
        await this.followDispute(id)
      }
    })
  }

  /** Takes all or part of a payout back from the store's account, into its balance here. */
  reverse(id: string, wanted?: number): Promise<Payout> {
    return this.__container__.payoutService.change(id, async (payout, payouts) => {
      const { provider, status, reference, amount_reversed: before } = payout
      if (provider !== stripeProvider.id || status !== "paid" || !reference) {
        throw notAllowed("Only a payout that Stripe has paid can be reversed")
      }
      const left = payout.amount - before
      const amount = wanted ?? left
      if (amount > left) throw invalid(`amount is over the ${left} that is left of this payout`)

      // If Stripe is ahead of us, an earlier attempt went through, and this is its retry.
      const reversedAtStripe = async (): Promise<number> =>
        (await stripe().transfers.retrieve(reference)).amount_reversed
      if ((await reversedAtStripe()) === before) {
        const idempotencyKey = `reversal:${id}:${before}:${amount}`
        await stripe().transfers.createReversal(reference, { amount }, { idempotencyKey })
      }
      await payouts.recordReversed(payout, await reversedAtStripe())
    })
  }

  private verify(body: Buffer, signature: string): Stripe.Event {
    const { webhooks } = stripe()
    for (const secret of settings().stripe?.connectWebhookSecrets ?? []) {
      try {
        return webhooks.constructEvent(body, signature, secret)
      } catch {
        // The endpoint for the platform and the one for its stores each have a secret.
      }
    }
    throw invalid("Stripe-Signature does not match STRIPE_CONNECT_WEBHOOK_SECRET")
  }

  private async followTransfer(transferId: string): Promise<void> {
    const id = (await stripe().transfers.retrieve(transferId)).metadata.payout_id
    if (!id || !(await this.activeManager_.existsBy(Payout, { id }))) return
    await this.__container__.payoutService.change(id, async (payout, payouts) => {
      if (payout.status === "failed") return
      if (payout.status === "pending") {
        await payouts.record(payout, { status: "paid", reference: transferId })
      }
      const { amount_reversed } = await stripe().transfers.retrieve(transferId)
      await payouts.recordReversed(payout, amount_reversed)
    })
  }

  /** An open dispute holds the purchase's earnings. A lost one takes them back, as a refund would. */
  private async followDispute(id: string): Promise<void> {
    const { purchasePaymentService, purchaseService } = this.__container__
    const { payment_intent } = await stripe().disputes.retrieve(id)
    const [payment] = await this.activeManager_.query(
      "SELECT order_id FROM payment WHERE data ->> 'id' = $1 AND order_id IS NOT NULL",
      [payment_intent && idOf(payment_intent)],
    )
    if (!payment) return
    const { order_id } = payment

    await this.atomicPhase_((manager) =>
      purchaseService.withTransaction(manager).change(order_id, async ({ kind }) => {
        const dispute = await stripe().disputes.retrieve(id)
        const status = disputeStatus(dispute)
        const known = await manager.findOneBy(Dispute, { id })
        if (known?.status === status || known?.status === "lost") return
        await manager.save(Dispute, { id, order_id, status })
        await this.emit(`dispute.${status === "open" ? "opened" : status}`, { id, order_id })
        if (status === "lost" && kind === "purchase") {
          await purchasePaymentService.withTransaction(manager).chargeBack(order_id, dispute.amount)
        }
      }),
    )
  }
}
