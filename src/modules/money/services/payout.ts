import { buildQuery, type FindConfig } from "@medusajs/medusa"
import { In, type Repository } from "typeorm"
import { asSystem } from "../../../access/actor"
import { scoped } from "../../../access/scope"
import { toDecimal } from "../../../platform/amounts/currencies"
import type { Cell } from "../../../platform/csv/write"
import { recordNotFound } from "../../../platform/database/refusals"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { EntryType } from "../../../types/money"
import { Payout } from "../models/payout"
import { PayoutAccount, usableBankAccount } from "../models/payout-account"
import { manualProvider, destinationRefusal, destinationProblem } from "../payouts/manual"
import type { Outcome } from "../payouts/provider"
import { refusal } from "../refusals"
import type LedgerService from "./ledger"
import type PayoutProviderService from "./payout-provider"

type NewPayout = Pick<Payout, "store_id" | "currency_code" | "amount" | "provider" | "destination">

const BANK_HEADER = ["payout_id", "store", "holder", "number", "bank_code", "currency", "amount"]

/**
 * Manages payouts from creation to their outcome. Each movement of money is written to the ledger
 * in the same transaction.
 */
export default class PayoutService extends BaseService {
  @Uses() protected readonly ledgerService!: LedgerService
  @Uses() protected readonly payoutProviderService!: PayoutProviderService

  listAndCount(selector: object, config: FindConfig<Payout>): Promise<[Payout[], number]> {
    const order = { ...config.order, id: "DESC" as const }
    return this.payouts().findAndCount(buildQuery(scoped(selector), { ...config, order }))
  }

  async retrieve(id: string): Promise<Payout> {
    const payout = await this.payouts().findOneBy(scoped({ id }))
    if (!payout) throw recordNotFound("payout", id)
    return payout
  }

  /**
   * The rows of the bank file: the pending manual payouts that are not held and have a valid
   * account. Also marks them as exported.
   */
  async bankRows(): Promise<Cell[][]> {
    await this.address()
    const waiting = await this.payouts().find({
      where: { status: "pending", provider: manualProvider.id, is_held: false },
      relations: { store: true },
      order: { id: "ASC" },
    })
    const payable = waiting.filter(({ destination }) => !destinationProblem(destination))
    await this.payouts().update(
      { id: In(payable.map(({ id }) => id)) },
      { exported_at: new Date() },
    )
    const rows = payable.map(({ id, store, destination: to, currency_code: code, amount }) => [
      id,
      store?.name,
      to.holder,
      to.number,
      to.bank_code,
      code.toUpperCase(),
      { decimal: toDecimal(amount, code) },
    ])
    return [BANK_HEADER, ...rows]
  }

  /**
   * Creates a pending payout, and debits the store's balance. The caller must hold the store's
   * ledger lock.
   */
  async create(data: NewPayout): Promise<Payout> {
    const payout = await this.payouts().save(this.payouts().create({ ...data, status: "pending" }))
    await this.post(payout, "payout", -payout.amount, payout.id)
    await this.emit("payout.created", { id: payout.id })
    if (payout.provider === manualProvider.id && destinationProblem(payout.destination)) {
      await this.emit("payout.lacks_account", { id: payout.id })
    }
    return payout
  }

  /** Holds or releases a store's pending payouts. Reinstating a store does not release them. */
  async setHeld(store_id: string, is_held: boolean): Promise<void> {
    await this.payouts().update({ store_id, status: "pending" }, { is_held })
  }

  /**
   * Gives each pending manual payout that has no valid destination its store's bank account, once
   * the store has a usable one. Until then, the payout's `problem` says why it waits.
   */
  async address(storeId?: string): Promise<void> {
    const pendingManual = { status: "pending", provider: manualProvider.id } as const
    await asSystem("staff only read payouts", async () => {
      const waiting = await this.payouts().findBy({
        ...pendingManual,
        ...(storeId && { store_id: storeId }),
      })
      const stuck = waiting.filter(({ destination }) => destinationProblem(destination))
      if (!stuck.length) return
      const accounts = await this.activeManager_.findBy(PayoutAccount, {
        store_id: In(stuck.map(({ store_id }) => store_id)),
      })
      for (const { id, store_id, destination, problem } of stuck) {
        const account = accounts.find((each) => each.store_id === store_id)
        const usable = { ...(account && usableBankAccount(account)) }
        if (!destinationProblem(usable))
          await this.payouts().update(
            { id, ...pendingManual },
            { destination: usable, problem: null },
          )
        else if (!problem)
          await this.payouts().update(
            { id, ...pendingManual },
            { problem: destinationProblem(destination) },
          )
      }
    })
  }

  /** Locks a payout, runs `work` on it, and returns the updated payout. */
  change(id: string, work: (payout: Payout, service: this) => Promise<unknown>): Promise<Payout> {
    return this.atomicPhase_(async (manager) => {
      const payout = await this.payouts().findOne({
        where: { id },
        lock: { mode: "for_no_key_update" },
      })
      if (!payout) throw recordNotFound("payout", id)
      await work(payout, this.withTransaction(manager))
      return this.retrieve(id)
    })
  }

  /**
   * Records a super-admin's report of a pending payout's outcome. Repeating the report changes
   * nothing. A payout that is not manual can only be marked as failed, and only if its provider has
   * not sent it. `onlyIfPayable` refuses a payout that the bank file leaves out.
   */
  mark(id: string, outcome: Outcome, { onlyIfPayable = false } = {}): Promise<Payout> {
    return this.change(id, async (payout) => {
      const isManual = payout.provider === manualProvider.id
      if (!isManual && outcome.status !== "failed") {
        throw refusal("payout_outcome_from_provider", { provider: payout.provider })
      }
      const reference = outcome.status === "paid" ? outcome.reference : null
      if (payout.status === outcome.status && payout.reference === reference) return
      if (payout.status !== "pending")
        throw refusal("payout_not_pending", { status: payout.status })
      const obstacle = payout.is_held
        ? refusal("payout_held")
        : destinationRefusal(payout.destination)
      if (onlyIfPayable && obstacle) throw obstacle
      await this.payoutProviderService.retrieve(payout.provider).assertNotSent?.(payout)
      await this.record(payout, outcome)
    })
  }

  /**
   * Records the outcome of a pending payout, or of a failed payout that was paid after all. A
   * failure returns the money to the balance. Call this inside `change`.
   */
  async record(payout: Payout, outcome: Outcome): Promise<void> {
    const paid_at = outcome.status === "paid" ? new Date() : null
    const { isShortfall, ...columns } = { isShortfall: false, ...outcome }
    await this.payouts().update(payout.id, {
      problem: null,
      ...columns,
      paid_at,
      ...(outcome.status !== "pending" && { is_held: false }),
    })
    if (payout.status === "failed")
      await this.post(payout, "payout", -payout.amount, `${payout.id}:late`)
    if (outcome.status === "failed") {
      await this.post(payout, "payout_reversal", payout.amount, `${payout.id}:failed`)
    }
    if (outcome.status === "pending") return
    await this.emit(`payout.${outcome.status}`, {
      id: payout.id,
      ...(isShortfall && { isShortfall }),
    })
  }

  /**
   * Records the total that the provider has reversed of a paid payout. Call this inside `change`.
   */
  async recordReversed(payout: Payout, amount_reversed: number): Promise<void> {
    const newlyReversed = amount_reversed - payout.amount_reversed
    if (newlyReversed <= 0) return
    const status = amount_reversed < payout.amount ? "paid" : "reversed"
    await this.payouts().update(payout.id, { amount_reversed, status })
    await this.post(
      payout,
      "payout_reversal",
      newlyReversed,
      `${payout.id}:reversed:${amount_reversed}`,
    )
    await this.emit("payout.reversed", { id: payout.id, amount: newlyReversed })
  }

  private async post(
    payout: Payout,
    type: EntryType,
    amount: number,
    cause: string,
  ): Promise<void> {
    const { id: payout_id, store_id, currency_code } = payout
    await this.ledgerService.post({ store_id, currency_code, payout_id, type, amount, cause })
  }

  private payouts(): Repository<Payout> {
    return this.activeManager_.getRepository(Payout)
  }
}
