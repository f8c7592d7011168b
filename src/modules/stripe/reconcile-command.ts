import { SetupError } from "../../platform/errors"
import type { Command } from "../module"
import { assertNoFaults, checkBooks, reconcile } from "../money/reconcile/command"
import { compareWithStripe } from "./reconcile"

/** Replaces the `reconcile` command, to add the option `--stripe`. */
export const reconcileWithStripe: Command = {
  description: reconcile.description,
  options: { "--stripe": "also compare captures, refunds and transfers with Stripe's own lists" },
  async run(input, context) {
    if (!input.options.stripe) return reconcile.run(input, context)
    const faults = await checkBooks(context)
    const differences = await compareWithStripe((sql) => context.manager.query(sql)).catch(
      (error) => {
        throw new SetupError(`Cannot read Stripe's lists: ${error.message}`)
      },
    )
    assertNoFaults([...faults, ...differences])
    console.log("The books balance, and agree with Stripe.")
  },
}
