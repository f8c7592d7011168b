import { MoreThan, Not, type Repository } from "typeorm"
import { actingStoreId, actingUser } from "../../../access/actor"
import { LIMITS } from "../../../platform/settings/limits"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type VendorService from "../../../services/vendor"
import type { BankAccount } from "../../../types/money"
import { Payout } from "../models/payout"
import {
  PayoutAccount,
  isAtStripe,
  isSameAccount,
  isWaiting,
  usableBankAccount,
} from "../models/payout-account"
import { bankAccountRefusal } from "../payouts/account-numbers"
import { manualProvider } from "../payouts/manual"
import { refusal } from "../refusals"
import type LedgerService from "./ledger"
import type PayoutService from "./payout"
import type PayoutProviderService from "./payout-provider"

const NO_WAIT = { waits_until: null, changed_by: null }

const endOfWait = (): Date => new Date(Date.now() + LIMITS.payoutAccountWaitDays * 86_400_000)

/** The most recent bank account that payouts were allowed to go to. */
const lastInUse = (account: PayoutAccount): BankAccount | null =>
  usableBankAccount(account) ?? account.earlier_bank_account

/**
 * Manages where each store is paid. When staff change the destination, payouts wait for a few days
 * or for a super-admin's confirmation, so that a stolen login cannot redirect them.
 */
export default class PayoutAccountService extends BaseService {
  @Uses() protected readonly ledgerService!: LedgerService
  @Uses() protected readonly payoutService!: PayoutService
  @Uses() protected readonly vendorService!: VendorService
  @Uses() protected readonly payoutProviderService!: PayoutProviderService

  /**
   * `refresh` asks the provider for the account's state, because a store's admin can return from
   * Stripe before its webhook arrives.
   */
  retrieve(storeId?: string, refresh = false): Promise<PayoutAccount> {
    return this.change(storeId, async (account) =>
      refresh ? this.payoutProviderService.refresh(account) : {},
    )
  }

  /**
   * Sets or removes the bank account. If staff replace an account, payouts wait, even if they
   * removed the old account first.
   */
  setBankAccount(
    storeId: string | undefined,
    bank_account: BankAccount | null,
  ): Promise<PayoutAccount> {
    return this.changeDestination(storeId, async (account) => {
      if (isSameAccount(bank_account, account.bank_account)) return {}
      const fault =
        bank_account &&
        bankAccountRefusal(bank_account, [account.bank_account, account.earlier_bank_account])
      if (fault) throw fault
      const earlier = lastInUse(account)
      // While payouts go to Stripe, the wait for a new bank account starts only when Stripe is
      // disconnected.
      if (isAtStripe(account)) {
        await this.emitChange(account, {
          waits_until: null,
          ending: bank_account?.number.slice(-4),
        })
        return { bank_account, earlier_bank_account: actingStoreId() ? earlier : bank_account }
      }
      const isChange = earlier
        ? !isSameAccount(bank_account, earlier)
        : isWaiting(account) || (await this.wasPaidByProvider(account))
      const waits = actingStoreId() && bank_account && isChange
      const wait = waits ? { waits_until: endOfWait(), changed_by: actingUser()?.id } : NO_WAIT
      await this.emitChange(account, { ...wait, ending: bank_account?.number.slice(-4) })
      return { bank_account, earlier_bank_account: earlier, ...wait }
    })
  }

  /**
   * Ends the wait, for a super-admin. With `seen`, refuses unless `waits_until` still has that
   * value.
   */
  confirm(storeId?: string, seen?: Date): Promise<PayoutAccount> {
    return this.changeDestination(storeId, async ({ waits_until }) => {
      if (seen && Number(seen) !== Number(waits_until)) {
        throw refusal("payout_account_changed_again")
      }
      return NO_WAIT
    })
  }

  /** Reverts this user's changes of payout accounts that are still in their waiting period. */
  async undoChangeBy(changed_by: string): Promise<void> {
    const waiting = await this.accounts().findBy({ changed_by, waits_until: MoreThan(new Date()) })
    for (const { store_id, earlier_bank_account, stripe_account_id } of waiting) {
      if (stripe_account_id) await this.setStripeAccount(store_id, null)
      await this.setBankAccount(store_id, earlier_bank_account)
      await this.confirm(store_id)
    }
  }

  /**
   * Handles a new bank account at Stripe. Before the store's first payout it is part of onboarding.
   * Afterwards it is a change, and payouts wait.
   */
  async noteNewBankAtStripe(stripe_account_id: string, ending?: string): Promise<void> {
    const known = await this.accounts().findOneBy({ stripe_account_id })
    if (!known) return
    await this.changeDestination(known.store_id, async (account) => {
      const wasPaid = await this.activeManager_.existsBy(Payout, { store_id: known.store_id })
      const wait = { waits_until: wasPaid ? endOfWait() : null }
      await this.emitChange(account, { ...wait, ending: ending ?? "" })
      // If an earlier change's wait is over, its author is cleared, since they did not make this
      // change.
      return isWaiting(account) ? wait : { ...wait, changed_by: null }
    })
  }

  /**
   * Connects or disconnects a Stripe account. If the store has been paid before, payouts wait after
   * staff connect one. They also wait after a disconnect, if staff changed the bank account while
   * Stripe was connected.
   */
  setStripeAccount(
    storeId: string | undefined,
    stripe_account_id: string | null,
  ): Promise<PayoutAccount> {
    return this.changeDestination(storeId, async (account) => {
      if (stripe_account_id === account.stripe_account_id) return {}
      const { store_id, bank_account } = account
      const wasPaid = await this.activeManager_.existsBy(Payout, { store_id })
      const earlier_bank_account = lastInUse(account)
      const waits = stripe_account_id
        ? actingStoreId() && wasPaid
        : bank_account && !isSameAccount(bank_account, earlier_bank_account)
      const changed_by = stripe_account_id ? actingUser()?.id : null
      const wait = waits ? { waits_until: endOfWait(), changed_by } : {}
      if (wasPaid || !stripe_account_id) {
        const ending = (stripe_account_id ?? bank_account?.number)?.slice(-4)
        await this.emitChange(account, { waits_until: null, ...wait, ending })
      }
      const stripe_blocked_by = stripe_account_id && "onboarding is not finished"
      return {
        stripe_account_id,
        stripe_blocked_by,
        stripe_attempt: null,
        earlier_bank_account,
        ...wait,
      }
    })
  }

  private wasPaidByProvider({ store_id }: PayoutAccount): Promise<boolean> {
    return this.activeManager_.existsBy(Payout, {
      store_id,
      provider: Not(manualProvider.id),
      status: Not("failed" as const),
    })
  }

  /**
   * Changes where payouts go. It takes the ledger lock, so a payout that is being made finishes
   * first.
   */
  private changeDestination(
    storeId: string | undefined,
    changesTo: (account: PayoutAccount) => Promise<Partial<PayoutAccount>>,
  ): Promise<PayoutAccount> {
    return this.atomicPhase_(async () => {
      const account = await this.change(storeId, async (before) => {
        await this.ledgerService.lockStore(before.store_id)
        return changesTo(before)
      })
      await this.payoutService.address(account.store_id)
      return account
    })
  }

  /**
   * Emits `payout_account.changed`. `ending` has the last digits of the new account, and is left
   * out if there is no account.
   */
  private emitChange(
    { store_id }: PayoutAccount,
    change: { waits_until: Date | null; ending?: string },
  ): Promise<void> {
    const { ending } = change
    const waits_until = change.waits_until?.toISOString() ?? null
    const by = actingUser()?.email
    return this.emit("payout_account.changed", { id: store_id, by, ending, waits_until })
  }

  /**
   * Locks a store's account, creating it if needed, and saves the changes that `changesTo` returns.
   */
  change(
    storeId: string | undefined,
    changesTo: (account: PayoutAccount) => Promise<Partial<PayoutAccount>>,
  ): Promise<PayoutAccount> {
    return this.atomicPhase_(async () => {
      const store_id = await this.ledgerService.storeFor(storeId)
      const { is_default } = await this.vendorService.retrieve(store_id)
      if (is_default) throw refusal("default_store_has_no_payouts")

      const accounts = this.accounts()
      await accounts.createQueryBuilder().insert().values({ store_id }).orIgnore().execute()
      const account = await accounts.findOneOrFail({
        where: { store_id },
        lock: { mode: "pessimistic_write" },
      })
      return accounts.save(Object.assign(account, await changesTo(account)))
    })
  }

  private accounts(): Repository<PayoutAccount> {
    return this.activeManager_.getRepository(PayoutAccount)
  }
}
