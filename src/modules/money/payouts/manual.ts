import type { Refusal } from "../../../platform/refusals"
import type { Payout } from "../models/payout"
import { refusal } from "../refusals"
import { isWrongIban } from "./account-numbers"
import type { PayoutProvider } from "./provider"

/** Why the bank cannot pay to this destination. One wrong IBAN would have it refuse the whole file. */
export function obstacleTo({ number }: Partial<Payout["destination"]>): Refusal | undefined {
  if (number === undefined) return refusal("payout_has_no_bank_account")
  return isWrongIban(number) ? refusal("payout_iban_invalid") : undefined
}

/** The obstacle as a payout's `problem` has it. */
export const problemWith = (destination: Partial<Payout["destination"]>): string | undefined =>
  obstacleTo(destination)?.message

/** A super-admin pays from the bank, and then marks the payout paid. */
export const manualProvider: PayoutProvider = {
  id: "manual",
  plan: async ({ account, available }) => ({
    amount: available,
    destination: { ...account?.bank_account },
  }),
  async send({ destination }) {
    const problem = problemWith(destination)
    return { status: "pending", ...(problem && { problem }) }
  },
}
