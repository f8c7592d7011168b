import type { Payout } from "../models/payout"
import { isWrongIban } from "./account-numbers"
import type { PayoutProvider } from "./provider"

/** Why the bank cannot pay to this destination. One wrong IBAN would have it refuse the whole file. */
export function problemWith({ number }: Partial<Payout["destination"]>): string | undefined {
  if (number === undefined) return "The store has given no bank account"
  return isWrongIban(number) ? "The store's IBAN has wrong digits" : undefined
}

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
