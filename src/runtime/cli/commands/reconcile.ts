import { asSystem } from "../../../access/actor"
import type { RunSql } from "../../../access/staff-role"
import { SetupError } from "../../../platform/errors"
import type ReconciliationService from "../../../modules/money/services/reconciliation"
import { withMarketplace } from "../lifecycle"

export function reconcileCommand({ stripe }: { stripe?: boolean }): Promise<void> {
  return withMarketplace(async ({ context }) => {
    const { currencies, faults } = await asSystem("the books span stores", () =>
      context.use<ReconciliationService>("reconciliationService").reconcile(),
    )
    for (const [code, { captured, refunded, stores, marketplace }] of Object.entries(currencies)) {
      const sign = captured - refunded === stores + marketplace ? "=" : "is not"
      console.log(
        `${code}: captured ${captured} - refunded ${refunded} ${sign} stores ${stores} + marketplace ${marketplace}`,
      )
    }
    if (stripe) {
      const { compareWithStripe } = await import("../../../modules/stripe/reconcile.js")
      const run: RunSql = (sql) =>
        asSystem("the books span stores", () => context.manager.query(sql))
      faults.push(
        ...(await compareWithStripe(run).catch((error) => {
          throw new SetupError(`Cannot read Stripe's lists: ${error.message}`)
        })),
      )
    }
    if (faults.length) throw new SetupError(["The books are off.", ...faults].join("\n"))
    console.log(stripe ? "The books balance, and agree with Stripe." : "The books balance.")
  })
}
