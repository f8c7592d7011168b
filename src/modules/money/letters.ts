import type { Store } from "@medusajs/medusa"
import { formats } from "../../platform/language/formats"
import { because, dashboardLink, type Letter } from "../../platform/letters"
import type { Payout } from "./models/payout"

export interface AccountChange {
  by?: string
  ending?: string
  waits_until?: string | null
}

export const payout = ({ amount, currency_code, status, reference, problem }: Payout): Letter => ({
  subject: `Your payout of ${formats.moneyWithCode(amount, currency_code)} has ${status === "failed" ? "failed" : "been sent"}`,
  paragraphs:
    status === "failed"
      ? ["The money is back in your balance.", because(problem)]
      : [`Its reference is ${reference}.`],
  link: dashboardLink("Open your payouts", "/a/payouts"),
})

export const bankAccountNeeded = ({ amount, currency_code }: Payout): Letter => ({
  subject: `Your payout of ${formats.moneyWithCode(amount, currency_code)} needs a bank account`,
  paragraphs: ["It has been made, and will be sent once you have given your store's bank account."],
  link: dashboardLink("Add your bank account", "/a/payouts"),
})

export const payoutWithoutAccount = ({ amount, currency_code }: Payout, store: Store): Letter => ({
  subject: `A payout to ${store.name} has no bank account`,
  paragraphs: [
    `The ${formats.moneyWithCode(amount, currency_code)} stays out of the bank file until the store has given an account. The store has been told.`,
  ],
  link: dashboardLink("Open the store", `/a/stores/${store.id}`),
})

export const payoutAccountChanged = (
  { name }: Store,
  { by, ending, waits_until }: AccountChange,
): Letter => ({
  subject: `The payout account of ${name} has changed`,
  paragraphs: [
    ending === undefined
      ? "The bank account has been removed."
      : `Payouts now go to the account that ends in ${ending}.`,
    by && `The change was made by ${by}.`,
    waits_until &&
      `No payout is made before ${new Date(waits_until).toUTCString()}, unless the marketplace confirms the change.`,
    "If this is not as it should be, change it back and tell the marketplace at once.",
  ],
  link: dashboardLink("Open your payouts", "/a/payouts"),
})

export const notice = (message: string): Letter => ({
  subject: "A payment matter needs you",
  paragraphs: [message],
  link: dashboardLink("Open the overview", "/a/overview"),
})
