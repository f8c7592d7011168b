import type { Store } from "@medusajs/medusa"
import { In } from "typeorm"
import { contextOfService } from "../../../platform/context"
import { commitSoFar } from "../../../platform/database/transactions"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type VendorService from "../../../services/vendor"
import type { PlannedPayout } from "../../../types/money"
import { currentHolds } from "../availability"
import { Payout } from "../models/payout"
import { isWaiting, PayoutAccount } from "../models/payout-account"
import { t } from "../notice-messages"
import type { Plan, Problem } from "../payouts/provider"
import { refusal } from "../refusals"
import type { StoreBalance } from "../repositories/ledger-entry"
import type LedgerService from "./ledger"
import type NoticeService from "./notice"
import type OutlookService from "./outlook"
import type PayoutService from "./payout"
import type PayoutProviderService from "./payout-provider"

export interface RunResult {
  /** The payouts that the run created, and the earlier ones that it sent again. */
  payouts: Payout[]
  skipped: { store_id: string; currency_code: string; problem: string }[]
}

/**
 * Runs payouts. A payout is committed with its ledger entry before any money is sent. Sending is a
 * second step, which every run repeats for the payouts that are still pending, so a crash neither
 * loses nor doubles a payout.
 */
export default class PayoutRunService extends BaseService {
  @Uses() protected readonly ledgerService!: LedgerService
  @Uses() protected readonly noticeService!: NoticeService
  @Uses() protected readonly outlookService!: OutlookService
  @Uses() protected readonly payoutService!: PayoutService
  @Uses() protected readonly vendorService!: VendorService
  @Uses() protected readonly payoutProviderService!: PayoutProviderService

  /**
   * Pays every active store, or only the given one. A store that is named is paid whatever the
   * minimum and even if it is closed or rejected, and its held payouts are released.
   */
  async run(storeId?: string): Promise<RunResult> {
    await commitSoFar()
    const stores = await this.storesToPay(storeId)
    if (storeId) await this.payoutService.setHeld(storeId, false)
    await this.payoutService.address(storeId)
    const result: RunResult = { payouts: [], skipped: [] }
    const attempt = async (
      about: Payout | StoreBalance,
      work: () => Promise<unknown>,
    ): Promise<void> => {
      const { store_id, currency_code } = about
      await work().catch(({ message }) =>
        result.skipped.push({ store_id, currency_code, problem: message }),
      )
    }

    const shortfalls = new Map<string, string>()
    const send = async ({ id, provider, currency_code }: Payout): Promise<void> => {
      const sent = await this.payoutService.change(id, async (locked, payouts) => {
        if (locked.status !== "pending" || locked.is_held) return
        const outcome = await this.payoutProviderService.retrieve(provider).send(locked)
        if ("isShortfall" in outcome)
          shortfalls.set(
            currency_code,
            t("payout.balanceTooLow", { currency: currency_code.toUpperCase() }),
          )
        await payouts.record(locked, outcome)
      })
      result.payouts.push(sent)
    }

    const provider = In(await this.payoutProviderService.prepareRun())
    const pending = await this.activeManager_.find(Payout, {
      where: { status: "pending", provider, is_held: false },
      order: { id: "ASC" },
    })
    for (const payout of pending)
      if (stores.has(payout.store_id)) await attempt(payout, () => send(payout))

    // Each payout is sent before the next is planned, because planning reads the remaining balance
    // at Stripe.
    const balances = await this.ledgerService.balancesByStore(storeId)
    for (const balance of balances) {
      if (!stores.has(balance.store_id) || balance.available < this.minimumFor(balance, storeId))
        continue
      await attempt(balance, async () => {
        const made = await this.makePayout(balance, storeId)
        if (made instanceof Payout) return send(made)
        if (made?.isShortfall) shortfalls.set(balance.currency_code, made.problem)
        const { store_id, currency_code } = balance
        if (made) result.skipped.push({ store_id, currency_code, problem: made.problem })
      })
    }

    for (const code of new Set(balances.map(({ currency_code }) => currency_code))) {
      const id = `balance:${code}`
      const problem = shortfalls.get(code)
      if (problem) await this.noticeService.raise(id, `${problem}.`)
      else if (
        !storeId ||
        result.payouts.some((each) => each.currency_code === code && each.status === "paid")
      )
        await this.noticeService.clear(id)
    }
    return result
  }

  /**
   * Lists what a run would pay. Each payout is planned separately, so their total may exceed the
   * balance at Stripe.
   */
  async preview(storeId?: string): Promise<PlannedPayout[]> {
    const stores = await this.storesToPay(storeId)
    const planned: PlannedPayout[] = []
    for (const balance of await this.ledgerService.balancesByStore(storeId)) {
      const { store_id, currency_code, available } = balance
      if (!stores.has(store_id) || available < this.minimumFor(balance, storeId)) continue
      const plan = await this.planFor(balance).catch(({ message }) => ({ problem: message }))
      planned.push({
        store_id,
        currency_code,
        ...("problem" in plan
          ? { amount: available, problem: plan.problem }
          : { amount: plan.amount }),
      })
    }
    return planned
  }

  private async storesToPay(storeId?: string): Promise<Set<string>> {
    if (storeId) {
      const { name, status, is_default } = await this.vendorService.retrieve(storeId)
      if (is_default) throw refusal("default_store_has_no_payouts")
      if (status === "suspended" || status === "pending") {
        throw refusal("store_payouts_held", { store: name, status })
      }
      return new Set([storeId])
    }
    const active = await this.activeManager_.findBy<Store>("Store", {
      status: "active",
      is_default: false,
    })
    return new Set(active.map(({ id }) => id))
  }

  private minimumFor({ currency_code }: StoreBalance, onlyStoreId?: string): number {
    const { minimums } = settings().payouts
    return Math.max(1, onlyStoreId ? 0 : (minimums[currency_code] ?? minimums.default ?? 0))
  }

  /**
   * Creates a payout. The balance is read again under the ledger lock, because another run may have
   * paid it out.
   */
  private makePayout(
    seen: StoreBalance,
    onlyStoreId?: string,
  ): Promise<Payout | Problem | undefined> {
    const { store_id, currency_code } = seen
    return this.atomicPhase_(async (manager) => {
      await this.ledgerService.lockStore(store_id)
      // This lock makes a concurrent suspension wait, so that it finds the new payout and holds it.
      const [{ status }] = await manager.query("SELECT status FROM store WHERE id = $1 FOR SHARE", [
        store_id,
      ])
      if (status === "suspended") return undefined
      const holds = await currentHolds(contextOfService(this))
      const balances = await this.ledgerService.balancesByStore(store_id, holds)
      const available =
        balances.find((each) => each.currency_code === currency_code)?.available ?? 0
      if (available < this.minimumFor(seen, onlyStoreId)) return undefined

      const plan = await this.planFor({ ...seen, available })
      if ("problem" in plan) return plan
      if (!plan.amount) return undefined
      const payout = await this.payoutService.create({ ...plan, store_id, currency_code })
      await this.outlookService.recordCover(payout, holds)
      return payout
    })
  }

  private async planFor({
    store_id,
    currency_code,
    available,
  }: StoreBalance): Promise<(Plan & { provider: string }) | Problem> {
    const account = await this.activeManager_.findOneBy(PayoutAccount, { store_id })
    if (account && isWaiting(account)) {
      return {
        problem: t("payout.accountChanged", { time: account.waits_until?.toISOString() }),
      }
    }
    const provider = this.payoutProviderService.forAccount(account)
    const conversion = await this.payoutProviderService.conversionOf(store_id, currency_code)
    return {
      ...(await provider.plan({ account, available, currency_code, conversion })),
      provider: provider.id,
    }
  }
}
