import type Stripe from "stripe"
import { proportion, sumOf } from "../../platform/amounts/allocate"
import { formats } from "../../platform/language/formats"
import { settings } from "../../platform/settings/settings"
import type { Payout } from "../money/models/payout"
import type { Due, Outcome, PayoutProvider, Problem } from "../money/payouts/provider"
import { transferableAtStripe, unitsDifferAtStripe } from "./amounts"
import { isRefused, isStripeError, retryingRateLimits, stripe, ignoreRefusal } from "./client"
import { isReachable } from "./countries"
import { t } from "./notice-messages"
import { refusal, UNREACHABLE } from "./refusals"

interface Money {
  amount: number
  currency: string
}

const SETTLING_MS = 10 * 60_000

/** Why Stripe would refuse a transfer to an account, or null if it would accept one. */
export async function transferBlockOf(accountId: string): Promise<string | null> {
  const account = await retryingRateLimits(() => stripe().accounts.retrieve(accountId)).catch(
    ignoreRefusal,
  )
  if (!account) return t("payout.block.disconnected")
  if (account.capabilities?.transfers === "active") return null
  return account.requirements?.disabled_reason ?? t("payout.block.onboarding")
}

/**
 * The amount and currency of a payout's transfer. They differ from the payout's if its charges
 * settled in another currency.
 */
export const transferOf = ({
  amount,
  currency_code,
  destination,
}: Pick<Payout, "amount" | "currency_code" | "destination">): Money => ({
  amount: Number(destination.amount ?? amount),
  currency: destination.currency_code ?? currency_code,
})

async function earlierTransfer({ id, destination }: Payout): Promise<Stripe.Transfer | undefined> {
  const filter = { destination: destination.stripe_account_id, transfer_group: id, limit: 100 }
  const list = await retryingRateLimits(() => stripe().transfers.list(filter)).catch(ignoreRefusal)
  return list?.data.find(({ metadata }) => metadata.payout_id === id)
}

/** Whether a transfer was refused because of its account's country. */
async function isForCountry(error: Stripe.errors.StripeError, accountId: string): Promise<boolean> {
  // Stripe has certainly refused, so a failure to find out why must not leave the payout pending.
  const isInReach = await retryingRateLimits(() => stripe().accounts.retrieve(accountId))
    .then(({ country }) => isReachable(country))
    .catch(() => undefined)
  return isInReach === undefined ? error.code === "transfers_not_allowed" : !isInReach
}

async function transfer(payout: Payout): Promise<Outcome> {
  const {
    id,
    destination: { stripe_account_id: destination },
  } = payout
  const wanted = {
    ...transferOf(payout),
    destination,
    transfer_group: id,
    metadata: { payout_id: id },
  }
  try {
    const made = await retryingRateLimits(() =>
      stripe().transfers.create(wanted, { idempotencyKey: id }),
    )
    return { status: "paid", reference: made.id }
  } catch (error) {
    if (!isRefused(error)) throw error
    if (error.code !== "balance_insufficient") {
      const problem = (await isForCountry(error, destination)) ? UNREACHABLE : error.message
      return { status: "failed", problem }
    }
    return { status: "failed", problem: t("payout.later"), isShortfall: true }
  }
}

const amountIn = (funds: Money[], currency: string): number =>
  sumOf(funds, (each) => (each.currency === currency ? each.amount : 0))

function shortfall({ available, pending }: Stripe.Balance, { amount, currency }: Money): Problem {
  const availableAmount = amountIn(available, currency)
  const pendingAmount = amountIn(pending ?? [], currency)
  const isKnown = [...available, ...(pending ?? [])].some((each) => each.currency === currency)
  const advice = !isKnown
    ? t("payout.advice.addBankAccount")
    : availableAmount + pendingAmount >= amount
      ? t("payout.advice.wait", { pending: formats.moneyWithCode(pendingAmount, currency) })
      : t("payout.advice.topUp")
  return {
    problem: t("payout.shortfall", {
      available: formats.moneyWithCode(availableAmount, currency),
      needed: formats.moneyWithCode(amount, currency),
      advice,
    }),
    isShortfall: true,
  }
}

/**
 * Chooses the funds for a payout: its own currency if the balance covers it, or else the currency
 * that its charges settled in.
 */
async function fundsFor(
  amount: number,
  { currency_code, conversion }: Due,
): Promise<Money | Problem> {
  const sums = [{ amount, currency: currency_code }]
  if (conversion) {
    const { settled, charged, currency_code: currency } = conversion
    sums.push({
      amount: transferableAtStripe(proportion(amount, settled, charged), currency),
      currency,
    })
  }
  const balance = await retryingRateLimits(() => stripe().balance.retrieve()).catch(ignoreRefusal)
  if (!balance) return sums.at(-1)!
  const covered = sums.find((sum) => amountIn(balance.available, sum.currency) >= sum.amount)
  return covered ?? shortfall(balance, sums.at(-1)!)
}

/** Transfers from the platform's balance to each store's Express account. */
export const stripeProvider: PayoutProvider = {
  id: "stripe",

  async plan(due) {
    const { account, available, currency_code: code } = due
    const stripe_account_id = account?.stripe_account_id
    if (unitsDifferAtStripe(code)) return { problem: t("payout.unitsDiffer", { code }) }
    if (!stripe_account_id)
      return {
        problem: account?.stripe_blocked_by ?? t("payout.noAccount"),
      }
    const block = await transferBlockOf(stripe_account_id)
    if (block) return { problem: t("payout.blocked", { block }) }

    const amount = transferableAtStripe(available, code)
    const funds = await fundsFor(amount, due)
    if ("problem" in funds) return funds
    const converted: Payout["destination"] =
      funds.currency === code ? {} : { currency_code: funds.currency, amount: String(funds.amount) }
    return { amount: funds.amount && amount, destination: { stripe_account_id, ...converted } }
  },

  async assertNotSent(payout) {
    if (
      payout.problem === t("payout.underWay") &&
      Date.now() - Number(payout.updated_at) < SETTLING_MS
    ) {
      throw refusal("stripe_transfer_unconfirmed")
    }
    if (settings().stripe && (await earlierTransfer(payout))) {
      throw refusal("stripe_transfer_already_made")
    }
  },

  /**
   * The payout's id is the idempotency key, which Stripe remembers for a day. Looking for an
   * existing transfer first covers later retries. After a timeout or a 500 the outcome is unknown,
   * so the payout stays pending.
   */
  async send(payout) {
    try {
      const earlier = await earlierTransfer(payout)
      return earlier ? { status: "paid", reference: earlier.id } : await transfer(payout)
    } catch (error) {
      if (!isStripeError(error)) throw error
      const isAnswered = error.statusCode && error.statusCode !== 409
      return { status: "pending", problem: isAnswered ? error.message : t("payout.underWay") }
    }
  },
}
