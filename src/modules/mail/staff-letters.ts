import type { Order, Store } from "@medusajs/medusa"
import type { Payout } from "../money/models/payout"
import { settings } from "../../platform/settings/settings"
import type { AccountChange } from "./events"
import { RESET_NOTE, listOf, money, type Letter } from "./letter"

/** Links are made from PUBLIC_URL alone, never from a request or a store's link templates. */
const link = (label: string, page: string): Letter["link"] => ({
  label,
  url: `${settings().publicUrl}/app${page}`,
})

const because = (reason?: string | null): string | undefined =>
  reason ? `The reason: ${reason}` : undefined

export const invite = (team: string, token: string): Letter => ({
  subject: `You are invited to ${team}`,
  paragraphs: [`You have been invited to join ${team}. The link works for 7 days.`],
  link: link("Accept the invite", `/invite?token=${token}`),
})

export const passwordReset = (token: string): Letter => ({
  subject: "Reset your password",
  paragraphs: [RESET_NOTE],
  link: link("Choose a new password", `/reset-password?token=${token}`),
})

export const applicationReceived = ({ name }: Store): Letter => ({
  subject: `We have your application for ${name}`,
  paragraphs: ["You will hear from us once it is decided. Until then, you can prepare your store."],
  link: link("Sign in", "/login"),
})

export const newApplication = ({ id, name, description }: Store): Letter => ({
  subject: `${name} has applied to sell`,
  paragraphs: [`${name} is waiting for a decision.`, description],
  link: link("Open the application", `/a/stores/${id}`),
})

const STATUS_NEWS = {
  approved: "Shoppers can now find your store and buy from it.",
  reinstated: "Your store is selling again.",
  rejected: "Your store will not be opened.",
  suspended:
    "Your store is hidden, and its payouts are held. You can still ship open orders, and refund those that you have not been paid for.",
}

export type StoreNews = keyof typeof STATUS_NEWS

export const storeStatus = ({ name }: Store, news: StoreNews, reason?: string | null): Letter => ({
  subject: `${name} has been ${news}`,
  paragraphs: [STATUS_NEWS[news], because(reason)],
  link: news === "rejected" ? undefined : link("Open the dashboard", "/a/products"),
})

export const productDecision = (
  product: { id: string; title: string },
  isApproved: boolean,
  reason?: string | null,
): Letter => ({
  subject: `${product.title} has been ${isApproved ? "approved" : "rejected"}`,
  paragraphs: [
    isApproved ? "It is now on sale." : "Publish it again to have it looked at anew.",
    because(reason),
  ],
  link: link("Open the product", `/a/products/${product.id}`),
})

export const newStoreOrder = ({ id, display_id, items, total, currency_code }: Order): Letter => ({
  subject: `New order #${display_id}`,
  paragraphs: [listOf(items), `Total: ${money(total, currency_code)}`],
  link: link("Open the order", `/a/orders/${id}`),
})

export const payout = ({ amount, currency_code, status, reference, problem }: Payout): Letter => ({
  subject: `Your payout of ${money(amount, currency_code)} has ${status === "failed" ? "failed" : "been sent"}`,
  paragraphs:
    status === "failed"
      ? ["The money is back in your balance.", because(problem)]
      : [`Its reference is ${reference}.`],
  link: link("Open your payouts", "/a/payouts"),
})

export const bankAccountNeeded = ({ amount, currency_code }: Payout): Letter => ({
  subject: `Your payout of ${money(amount, currency_code)} needs a bank account`,
  paragraphs: ["It has been made, and will be sent once you have given your store's bank account."],
  link: link("Add your bank account", "/a/payouts"),
})

export const payoutWithoutAccount = ({ amount, currency_code }: Payout, store: Store): Letter => ({
  subject: `A payout to ${store.name} has no bank account`,
  paragraphs: [
    `The ${money(amount, currency_code)} stays out of the bank file until the store has given an account. The store has been told.`,
  ],
  link: link("Open the store", `/a/stores/${store.id}`),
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
  link: link("Open your payouts", "/a/payouts"),
})

export const notice = (message: string): Letter => ({
  subject: "A payment matter needs you",
  paragraphs: [message],
  link: link("Open the overview", "/a/overview"),
})
