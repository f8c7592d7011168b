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
import { manualProvider, obstacleTo, problemWith } from "../payouts/manual"
import type { Outcome } from "../payouts/provider"
import { refusal } from "../refusals"
import type LedgerService from "./ledger"
import type PayoutProviderService from "./payout-provider"

type NewPayout = Pick<Payout, "store_id" | "currency_code" | "amount" | "provider" | "destination">

const BANK_HEADER = ["payout_id", "store", "holder", "number", "bank_code", "currency", "amount"]

/** A payout's life. Each change of its money is written to the ledger in the same transaction. */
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

  /** The manual payouts that are waiting to be paid. Left out are those that are held, or have no account to pay to. */
  async bankRows(): Promise<Cell[][]> {
    await this.address()
    const waiting = await this.payouts().find({
      where: { status: "pending", provider: manualProvider.id, is_held: false },
      relations: { store: true },
      order: { id: "ASC" },
    })
    const payable = waiting.filter(({ destination }) => !problemWith(destination))
    await this.payouts().update(
      { id: In(payable.map(({ id }) => id)) },
      { exported_at: new Date() },
    )
    const rows = payable.map(({ id, store, destination: to, currency_code: code, amount }) => [
      ...[id, store?.name, to.holder, to.number, to.bank_code, code.toUpperCase()],
      { decimal: toDecimal(amount, code) },
    ])
    return [BANK_HEADER, ...rows]
  }

  /** Takes the amount out of the balance. The caller holds the store's ledger lock. */
  async create(data: NewPayout): Promise<Payout> {
    const payout = await this.payouts().save(this.payouts().create({ ...data, status: "pending" }))
    await this.post(payout, "payout", -payout.amount, payout.id)
    await this.emit("payout.created", { id: payout.id })
    if (payout.provider === manualProvider.id && problemWith(payout.destination)) {
      await this.emit("payout.lacks_account", { id: payout.id })
    }
    return payout
  }

  /** Holds a store's pending payouts, or lets them go again. No change of its status does the latter. */
  async setHeld(store_id: string, is_held: boolean): Promise<void> {
    await this.payouts().update({ store_id, status: "pending" }, { is_held })
  }

  /** Gives manual payouts that have no account to pay to their store's, once it has one to use. Until then they say why they wait. */
  async address(storeId?: string): Promise<void> {
    const open = { status: "pending", provider: manualProvider.id } as const
    await asSystem("staff only read payouts", async () => {
      const waiting = await this.payouts().findBy({
        ...open,
        ...(storeId && { store_id: storeId }),
      })
      const stuck = waiting.filter(({ destination }) => problemWith(destination))
      if (!stuck.length) return
      const accounts = await this.activeManager_.findBy(PayoutAccount, {
        store_id: In(stuck.map(({ store_id }) => store_id)),
      })
      for (const { id, store_id, destination, problem } of stuck) {
        const account = accounts.find((each) => each.store_id === store_id)
        const usable = { ...(account && usableBankAccount(account)) }
        if (!problemWith(usable))
          await this.payouts().update({ id, ...open }, { destination: usable, problem: null })
        else if (!problem)
          await this.payouts().update({ id, ...open }, { problem: problemWith(destination) })
      }
    })
  }

  /** Runs work on a payout that nobody else can change meanwhile, and answers with the result. */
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
   * A super-admin says how a pending payout ended. Saying the same again changes nothing. One that is
   * not manual can only be given up, and only if its provider has not sent it. `onlyIfPayable` refuses
   * one that the bank file leaves out.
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
      const obstacle = payout.is_held ? refusal("payout_held") : obstacleTo(payout.destination)
      if (onlyIfPayable && obstacle) throw obstacle
      await this.payoutProviderService.retrieve(payout.provider).assertNotSent?.(payout)
      await this.record(payout, outcome)
    })
  }

  /** For a pending payout, or one that was given up and then paid, inside `change`. A failed one's money goes back to the balance. */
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

  /** For a paid payout, inside `change`: the provider has taken back this much of it in all. */
  async recordReversed(payout: Payout, amount_reversed: number): Promise<void> {
    const more = amount_reversed - payout.amount_reversed
    if (more <= 0) return
    const status = amount_reversed < payout.amount ? "paid" : "reversed"
    await this.payouts().update(payout.id, { amount_reversed, status })
    await this.post(payout, "payout_reversal", more, `${payout.id}:reversed:${amount_reversed}`)
    await this.emit("payout.reversed", { id: payout.id, amount: more })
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
