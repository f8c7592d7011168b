import type { PayoutProvider } from "./provider"

/** A super-admin pays from the bank, and then marks the payout paid. */
export const manualProvider: PayoutProvider = {
  id: "manual",
  plan: async (account, amount) => ({ amount, destination: { ...account?.bank_account } }),
  send: async () => ({ status: "pending" }),
}
