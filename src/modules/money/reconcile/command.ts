import type { Context } from "../../../platform/context"
import { SetupError } from "../../../platform/errors"
import type { Command } from "../../module"
import ReconciliationService from "../services/reconciliation"

/**
 * Prints each currency's totals, and returns a sentence for each record that does not reconcile.
 */
export async function checkBooks({ use }: Context): Promise<string[]> {
  const { currencies, faults } = await use(ReconciliationService).reconcile()
  for (const [code, { captured, refunded, stores, marketplace }] of Object.entries(currencies)) {
    const sign = captured - refunded === stores + marketplace ? "=" : "is not"
    console.log(
      `${code}: captured ${captured} - refunded ${refunded} ${sign} stores ${stores} + marketplace ${marketplace}`,
    )
  }
  return faults
}

export function assertNoFaults(faults: string[]): void {
  if (faults.length) throw new SetupError(["The books are off.", ...faults].join("\n"))
}

export const reconcile: Command = {
  description: "check the ledger against the payments, and name each order that is off",
  async run(_, context) {
    assertNoFaults(await checkBooks(context))
    console.log("The books balance.")
  },
}
