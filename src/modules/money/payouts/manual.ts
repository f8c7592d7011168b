import type { PayoutProvider } from "./provider"

export const hasBankAccount = ({ destination }: { destination: object }): boolean =>
  "number" in destination

/** A super-admin pays from the bank, and then marks the payout paid. */
export const manualProvider: PayoutProvider = {
  id: "manual",
  plan: async ({ account, available }) => ({
    amount: available,
    destination: { ...account?.bank_account },
  }),
  send: async (payout) => ({
    status: "pending",
    ...(!hasBankAccount(payout) && { problem: "The store has given no bank account" }),
  }),
}
