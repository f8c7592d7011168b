import type { Refusal } from "../../../platform/refusals"
import type { Payout } from "../models/payout"
import { refusal } from "../refusals"
import { isWrongIban } from "./account-numbers"
import type { PayoutProvider } from "./provider"

/**
 * Why the bank cannot pay to this destination, if it cannot. One wrong IBAN would make the bank
 * reject the whole file.
 */
export function destinationRefusal({
  number,
}: Partial<Payout["destination"]>): Refusal | undefined {
  if (number === undefined) return refusal("payout_has_no_bank_account")
  return isWrongIban(number) ? refusal("payout_iban_invalid") : undefined
}

/** The same reason as text, for a payout's `problem`. */
export const destinationProblem = (
  destination: Partial<Payout["destination"]>,
): string | undefined => destinationRefusal(destination)?.message

/** The provider for payouts that a super-admin makes at the bank, and then marks as paid. */
export const manualProvider: PayoutProvider = {
  id: "manual",
  plan: async ({ account, available }) => ({
    amount: available,
    destination: { ...account?.bank_account },
  }),
  async send({ destination }) {
    const problem = destinationProblem(destination)
    return { status: "pending", ...(problem && { problem }) }
  },
}
