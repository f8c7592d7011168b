import { randomUUID } from "node:crypto"
import type Stripe from "stripe"
import type { EntityManager } from "typeorm"
import { Payout } from "../../money/models/payout"
import { t } from "../notice-messages"
import { stripeProvider, transferOf } from "../payout-provider"
import { proportion } from "../../../platform/amounts/allocate"
import { stopResuming } from "../../../platform/database/keyed-write"
import { commitSoFar } from "../../../platform/database/transactions"
import { Uses } from "../../../platform/uses"
import { isRefused, retryingRateLimits, stripe, ignoreRefusal } from "../client"
import type LedgerService from "../../money/services/ledger"
import type NoticeService from "../../money/services/notice"
import type PayoutService from "../../money/services/payout"
import { BaseService } from "../../../services/support/base-service"
import { refusal } from "../refusals"
import { paymentOfIntent } from "./support/stripe-payments"

/** The payouts that could cover a shortfall of the stores in a purchase, latest first. */
const REVERSIBLE = `
  SELECT payout.id FROM payout JOIN "order" sold USING (store_id, currency_code)
  WHERE sold.parent_order_id = $1 AND provider = 'stripe' AND (payout.status = 'paid' OR reversal_attempt IS NOT NULL)
  ORDER BY payout.id DESC LIMIT 100`

const readTransfer = (id: string): Promise<Stripe.Transfer> =>
  retryingRateLimits(() => stripe().transfers.retrieve(id))

/** How much of a transfer has been reversed, in the payout's own currency. */
const reversedOf = (payout: Payout, { amount, amount_reversed }: Stripe.Transfer): number =>
  proportion(payout.amount, amount_reversed, amount)

type Attempt = NonNullable<Payout["reversal_attempt"]>

const attemptOf = async (manager: EntityManager, id: string): Promise<Attempt | null> =>
  (await manager.query("SELECT reversal_attempt FROM payout WHERE id = $1", [id]))[0]
    ?.reversal_attempt

const OPEN_ATTEMPT = "SELECT 1 FROM payout WHERE store_id = $1 AND reversal_attempt IS NOT NULL"

/** Follows and reverses payouts' transfers after they have been sent. */
export default class StripeConnectService extends BaseService {
  @Uses() protected readonly ledgerService!: LedgerService
  @Uses() protected readonly noticeService!: NoticeService
  @Uses() protected readonly payoutService!: PayoutService

  /**
   * Reverses all or part of a payout, from the store's Stripe account back into its balance here.
   * After a lost answer, the same request counts as a retry.
   */
  async reverse(id: string, wanted?: number): Promise<Payout> {
    await commitSoFar()
    const earlier = await this.finishReversal(id)
    if (!earlier || earlier.wanted !== (wanted ?? earlier.wanted)) {
      await this.startReversal(id, async (payout) => {
        if (payout.provider !== stripeProvider.id || payout.status !== "paid") {
          throw refusal("payout_not_reversible")
        }
        const left = payout.amount - payout.amount_reversed
        if (wanted && wanted > left)
          throw refusal("reversal_over_remaining", { left, currency_code: payout.currency_code })
        return wanted ?? left
      })
    }
    return this.payoutService.retrieve(id)
  }

  /** Reverses transfers until no store in this intent's purchase has a negative balance. */
  async coverShortfalls(intentId: string): Promise<void> {
    const payment = await paymentOfIntent(this.manager_, intentId)
    const payouts: { id: string }[] = await this.manager_.query(REVERSIBLE, [payment?.order_id])
    for (const { id } of payouts) await this.finishReversal(id).catch(ignoreRefusal)
    const refusals: unknown[] = []
    for (const { id } of payouts) {
      await this.startReversal(id, (payout, manager) => this.shortfallOn(payout, manager)).catch(
        (error) => {
          if (!isRefused(error)) throw error
          refusals.push(error)
        },
      )
    }
    if (refusals.length) throw refusals[0]
  }

  async followTransfer(transferId: string): Promise<void> {
    const id = (await readTransfer(transferId)).metadata.payout_id
    if (!id || !(await this.activeManager_.existsBy(Payout, { id }))) return
    let wasMarkedFailed = false
    await this.payoutService.change(id, async (payout, payouts) => {
      wasMarkedFailed = payout.status === "failed"
      if (!payout.reference) await payouts.record(payout, { status: "paid", reference: transferId })
      await payouts.recordReversed(payout, reversedOf(payout, await readTransfer(transferId)))
    })
    if (!wasMarkedFailed) return
    await this.noticeService.raise(transferId, t("lateTransfer", { id }))
  }

  private async shortfallOn(payout: Payout, manager: EntityManager): Promise<number> {
    const { store_id, currency_code, amount, amount_reversed } = payout
    await this.ledgerService.lockStore(store_id)
    if ((await manager.query(OPEN_ATTEMPT, [store_id])).length)
      throw refusal("reversal_in_progress")
    const balance = (await this.ledgerService.balances(store_id)).find(
      (each) => each.currency_code === currency_code,
    )
    return Math.min(-(balance?.available ?? 0), amount - amount_reversed)
  }

  /**
   * Reverses the amount that `amountOf` gives. The attempt is committed with its own idempotency
   * key before it is sent.
   */
  private async startReversal(
    id: string,
    amountOf: (payout: Payout, manager: EntityManager) => Promise<number>,
  ): Promise<void> {
    await this.atomicPhase_((manager) =>
      this.payoutService.change(id, async (payout) => {
        if (await attemptOf(manager, id)) throw refusal("reversal_in_progress")
        const wanted = await amountOf(payout, manager)
        if (wanted <= 0) return
        const { amount_reversed } = await readTransfer(payout.reference ?? "")
        const target = Math.ceil(
          (transferOf(payout).amount * (payout.amount_reversed + wanted)) / payout.amount,
        )
        const attempt = {
          key: `reversal:${randomUUID()}`,
          wanted,
          amount: target - amount_reversed,
          target,
        }
        await manager.update(Payout, id, { reversal_attempt: attempt })
      }),
    )
    await this.finishReversal(id)
  }

  /**
   * Sends and records the payout's open reversal attempt, if it has one, and returns that attempt.
   */
  private async finishReversal(id: string): Promise<Attempt | undefined> {
    const attempt = await attemptOf(this.manager_, id)
    if (!attempt) return undefined
    const { key: idempotencyKey, amount, target } = attempt
    const transferId = (await this.payoutService.retrieve(id)).reference ?? ""
    const clearAttempt = (): Promise<unknown> =>
      this.manager_.query(
        "UPDATE payout SET reversal_attempt = NULL WHERE id = $1 AND reversal_attempt ->> 'key' = $2",
        [id, idempotencyKey],
      )

    if ((await readTransfer(transferId)).amount_reversed < target) {
      await retryingRateLimits(() =>
        stripe().transfers.createReversal(transferId, { amount }, { idempotencyKey }),
      ).catch(async (error) => {
        if (isRefused(error)) await clearAttempt()
        throw error
      })
    }
    const transfer = await readTransfer(transferId)
    await this.payoutService.change(id, (payout, payouts) =>
      payouts.recordReversed(payout, reversedOf(payout, transfer)),
    )
    await stopResuming()
    await clearAttempt()
    return attempt
  }
}
