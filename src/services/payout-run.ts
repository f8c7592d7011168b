import type { Store } from "@medusajs/medusa"
import { In } from "typeorm"
import { settings } from "../config/settings"
import { notAllowed } from "../errors"
import { Payout } from "../models/payout"
import { PayoutAccount, isWaiting } from "../models/payout-account"
import { manualProvider } from "../payouts/manual"
import type { PayoutProvider } from "../payouts/provider"
import { stripeProvider } from "../payouts/stripe"
import type { StoreBalance } from "../repositories/ledger-entry"
import { BaseService } from "./support/base-service"

export interface RunResult {
  /** Those that the run made, and earlier ones that it sent again. */
  payouts: Payout[]
  skipped: { store_id: string; currency_code: string; problem: string }[]
}

export const payoutProvider = (): PayoutProvider =>
  settings().stripe ? stripeProvider : manualProvider

/**
 * A payout is committed, with its ledger entry, before any money is sent. Sending is a second step,
 * which every run repeats for what is still pending. So a crash loses nothing and doubles nothing.
 */
export default class PayoutRunService extends BaseService {
  /** With a store, only that one is settled: whatever the minimum, also if it has ended, and with what was held. */
  async run(storeId?: string): Promise<RunResult> {
    const { ledgerEntryRepository, payoutService } = this.__container__
    const stores = await this.storesToPay(storeId)
    if (storeId) await payoutService.setHeld(storeId, false)
    await payoutService.address(storeId)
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

    const made: string[] = []
    for (const balance of await ledgerEntryRepository.balances(
      settings().payouts.holdDays,
      storeId,
    )) {
      if (!stores.has(balance.store_id) || balance.available < this.minimumFor(balance, storeId))
        continue
      await attempt(balance, async () => made.push(...(await this.makePayout(balance, storeId))))
    }

    const provider = payoutProvider()
    const pending = await this.activeManager_.find(Payout, {
      where:
        provider === manualProvider
          ? { id: In(made) }
          : { status: "pending", provider: provider.id, is_held: false },
      order: { id: "ASC" },
    })
    for (const payout of pending.filter(({ store_id }) => stores.has(store_id))) {
      await attempt(payout, async () => {
        const sent = await payoutService.change(payout.id, async (locked, payouts) => {
          if (locked.status !== "pending" || locked.is_held) return
          await payouts.record(locked, await provider.send(locked))
        })
        result.payouts.push(sent)
      })
    }
    return result
  }

  private async storesToPay(storeId?: string): Promise<Set<string>> {
    if (storeId) {
      const { name, status, is_default } = await this.__container__.vendorService.retrieve(storeId)
      if (is_default) throw notAllowed("The default store gets no payouts")
      if (status === "suspended" || status === "pending") {
        throw notAllowed(`${name} is ${status}, so its payouts are held`)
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

  /** The balance is read again under the lock, because another run may have taken it. */
  private makePayout(seen: StoreBalance, onlyStoreId?: string): Promise<string[]> {
    const { ledgerService, payoutService } = this.__container__
    const { store_id, currency_code } = seen
    return this.activeManager_.transaction(async (manager) => {
      const ledger = ledgerService.withTransaction(manager)
      await ledger.lockStore(store_id)
      // A suspension waits for this, and then holds the payout.
      const [{ status }] = await manager.query("SELECT status FROM store WHERE id = $1 FOR SHARE", [
        store_id,
      ])
      if (status === "suspended") return []
      const balances = await ledger.balances(store_id)
      const available =
        balances.find((each) => each.currency_code === currency_code)?.available ?? 0
      if (available < this.minimumFor(seen, onlyStoreId)) return []

      const provider = payoutProvider()
      const account = await manager.findOneBy(PayoutAccount, { store_id })
      if (account && isWaiting(account)) {
        const until = account.waits_until?.toISOString()
        throw notAllowed(`The payout account was changed: confirm it, or wait until ${until}`)
      }
      const plan = await provider.plan(account, available, currency_code)
      if ("problem" in plan) throw notAllowed(plan.problem)
      if (!plan.amount) return []
      const payout = { ...plan, store_id, currency_code, provider: provider.id }
      return [(await payoutService.withTransaction(manager).create(payout)).id]
    })
  }
}
