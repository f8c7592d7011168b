import type Stripe from "stripe"
import { invalid, notAllowed } from "../errors"
import { Payout } from "../models/payout"
import { proportion } from "../money/allocate"
import { stripeProvider, transferOf } from "../payouts/stripe"
import { isRefused, patiently, stripe } from "../stripe/client"
import type PayoutService from "./payout"
import { BaseService } from "./support/base-service"
import { paymentOfIntent } from "./support/stripe-payments"

/** The payouts that could cover a shortfall of the stores in a purchase, latest first. */
const REVERSIBLE = `
  SELECT payout.id FROM payout JOIN "order" sold USING (store_id, currency_code)
  WHERE sold.parent_order_id = $1 AND provider = 'stripe' AND payout.status = 'paid'
  ORDER BY payout.id DESC LIMIT 100`

const readTransfer = (id: string): Promise<Stripe.Transfer> =>
  patiently(() => stripe().transfers.retrieve(id))

/** In the payout's own currency. */
const reversedOf = (payout: Payout, { amount, amount_reversed }: Stripe.Transfer): number =>
  proportion(payout.amount, amount_reversed, amount)

/** What happens to a payout's transfer after it has been sent. */
export default class StripeConnectService extends BaseService {
  /** Takes all or part of a payout back from the store's account, into its balance here. */
  reverse(id: string, wanted?: number): Promise<Payout> {
    return this.reversing(id, async (payout) => {
      if (payout.provider !== stripeProvider.id || payout.status !== "paid") {
        throw notAllowed("Only a payout that Stripe has paid can be reversed")
      }
      const left = payout.amount - payout.amount_reversed
      if (wanted && wanted > left)
        throw invalid(`amount is over the ${left} that is left of this payout`)
      return wanted ?? left
    })
  }

  /** Reverses transfers until no store of this intent's purchase is below zero. */
  async coverShortfalls(intentId: string): Promise<void> {
    const payment = await paymentOfIntent(this.manager_, intentId)
    const refusals: unknown[] = []
    for (const { id } of await this.manager_.query(REVERSIBLE, [payment?.order_id])) {
      await this.reversing(id, async ({ store_id, currency_code, amount, amount_reversed }) => {
        const ledger = this.__container__.ledgerService.withTransaction(this.activeManager_)
        await ledger.lockStore(store_id)
        const balance = (await ledger.balances(store_id)).find(
          (each) => each.currency_code === currency_code,
        )
        return Math.min(-(balance?.available ?? 0), amount - amount_reversed)
      }).catch((error) => {
        // After a lost answer, the next payout must not be reversed for the same shortfall.
        if (!isRefused(error)) throw error
        refusals.push(error)
      })
    }
    if (refusals.length) throw refusals[0]
  }

  async followTransfer(transferId: string): Promise<void> {
    const { noticeService, payoutService } = this.__container__
    const id = (await readTransfer(transferId)).metadata.payout_id
    if (!id || !(await this.activeManager_.existsBy(Payout, { id }))) return
    const { status } = await payoutService.change(id, async (payout, payouts) => {
      if (payout.status === "failed") return
      if (payout.status === "pending")
        await payouts.record(payout, { status: "paid", reference: transferId })
      await payouts.recordReversed(payout, reversedOf(payout, await readTransfer(transferId)))
    })
    if (status !== "failed") return
    await noticeService.raise(
      transferId,
      `Stripe has made the transfer ${transferId} for the payout ${id}, which was marked failed. Reverse it there, or adjust the store's balance.`,
    )
  }

  private async reversing(
    id: string,
    amountOf: (payout: Payout) => Promise<number>,
  ): Promise<Payout> {
    let refusal: unknown
    const changed = await this.atomicPhase_((manager) =>
      this.__container__.payoutService
        .withTransaction(manager)
        .change(id, async (payout, payouts) => {
          const amount = await amountOf(payout)
          if (amount <= 0) return
          await this.sendReversal(payout, amount, payouts).catch(async (error) => {
            if (!isRefused(error)) throw error
            refusal = error
            await manager.increment(Payout, { id }, "refused_reversals", 1)
          })
        }),
    )
    if (refusal) throw refusal
    return changed
  }

  private async sendReversal(
    payout: Payout,
    wanted: number,
    payouts: PayoutService,
  ): Promise<void> {
    const { id, amount_reversed: before } = payout
    const transfer = await readTransfer(payout.reference ?? "")
    // If Stripe is ahead of us, an earlier attempt went through, and this is its retry.
    if (reversedOf(payout, transfer) > before)
      return payouts.recordReversed(payout, reversedOf(payout, transfer))

    const [{ refused_reversals }] = await this.activeManager_.query(
      "SELECT refused_reversals FROM payout WHERE id = $1",
      [id],
    )
    const whole = Math.ceil((transferOf(payout).amount * (before + wanted)) / payout.amount)
    const amount = Math.min(whole, transfer.amount) - transfer.amount_reversed
    const idempotencyKey = `reversal:${id}:${before}:${amount}:${refused_reversals}`
    await patiently(() =>
      stripe().transfers.createReversal(transfer.id, { amount }, { idempotencyKey }),
    )
    await payouts.recordReversed(payout, reversedOf(payout, await readTransfer(transfer.id)))
  }
}
