import type { Repository } from "typeorm"
import { settings } from "../config/settings"
import { notAllowed } from "../errors"
import { PayoutAccount } from "../models/payout-account"
import { blockOn } from "../payouts/stripe"
import { stripe } from "../payouts/stripe-client"
import type { BankAccount } from "../types/money"
import { BaseService } from "./support/base-service"

export default class PayoutAccountService extends BaseService {
  /** A store's admin can be back from Stripe before its webhook has come. */
  retrieve(storeId?: string, refresh = false): Promise<PayoutAccount> {
    return this.change(storeId, async ({ stripe_account_id: id, stripe_blocked_by: block }) =>
      refresh && settings().stripe && id && block
        ? { stripe_blocked_by: await blockOn(id).catch(() => block) }
        : {},
    )
  }

  setBankAccount(
    storeId: string | undefined,
    bank_account: BankAccount | null,
  ): Promise<PayoutAccount> {
    return this.change(storeId, async ({ store_id }) => {
      const payouts = this.__container__.payoutService.withTransaction(this.activeManager_)
      await this.__container__.ledgerService
        .withTransaction(this.activeManager_)
        .lockStore(store_id)
      if (bank_account) await payouts.address(store_id, bank_account)
      return { bank_account }
    })
  }

  /** Makes the store's Express account on first use. Each link works once, for a few minutes. */
  async onboardingLink(
    storeId?: string,
    country?: string,
  ): Promise<{ url: string; expires_at: Date }> {
    const { stripe_account_id } = await this.change(
      storeId,
      async ({ store_id, stripe_account_id }) => {
        if (stripe_account_id) return {}
        const account = await stripe().accounts.create(
          {
            type: "express",
            country,
            metadata: { store_id },
            capabilities: { transfers: { requested: true } },
          },
          { idempotencyKey: `account:${store_id}:${country ?? ""}` },
        )
        return { stripe_account_id: account.id, stripe_blocked_by: "onboarding is not finished" }
      },
    )
    const back = `${settings().publicUrl}/app/a/payouts`
    const { url, expires_at } = await stripe().accountLinks.create({
      account: stripe_account_id ?? "",
      type: "account_onboarding",
      refresh_url: back,
      return_url: back,
    })
    return { url, expires_at: new Date(expires_at * 1000) }
  }

  /** Asks Stripe how the account stands now, since its events can come in any order. */
  async refreshFromStripe(stripe_account_id: string): Promise<void> {
    const account = await this.accounts().findOneBy({ stripe_account_id })
    if (!account) return
    await this.change(account.store_id, async () => ({
      stripe_blocked_by: await blockOn(stripe_account_id),
    }))
  }

  private change(
    storeId: string | undefined,
    changesTo: (account: PayoutAccount) => Promise<Partial<PayoutAccount>>,
  ): Promise<PayoutAccount> {
    return this.atomicPhase_(async (manager) => {
      const { ledgerService, vendorService } = this.__container__
      const store_id = await ledgerService.withTransaction(manager).storeFor(storeId)
      const { is_default } = await vendorService.withTransaction(manager).retrieve(store_id)
      if (is_default) throw notAllowed("The default store gets no payouts")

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
