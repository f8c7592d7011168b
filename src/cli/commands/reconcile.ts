import { asSystem } from "../../access/actor"
import { SetupError } from "../../errors"
import { withMarketplace } from "../lifecycle"

export function reconcileCommand(): Promise<void> {
  return withMarketplace(async ({ services }) => {
    const { currencies, faults } = await asSystem("the books span stores", () =>
      services.reconciliationService.reconcile(),
    )
    for (const [code, { captured, refunded, stores, marketplace }] of Object.entries(currencies)) {
      const sign = captured - refunded === stores + marketplace ? "=" : "is not"
      console.log(
        `${code}: captured ${captured} - refunded ${refunded} ${sign} stores ${stores} + marketplace ${marketplace}`,
      )
    }
    if (faults.length) throw new SetupError(["The books are off.", ...faults].join("\n"))
    console.log("The books balance.")
  })
}
