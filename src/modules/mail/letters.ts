import type { Store } from "@medusajs/medusa"
import { dashboardLink, because, storefrontLink, type Letter } from "../../platform/letters"

const RESET_NOTE = "The link works for 15 minutes. If you did not ask for it, you need do nothing."

export const invite = (team: string, token: string): Letter => ({
  subject: `You are invited to ${team}`,
  paragraphs: [`You have been invited to join ${team}. The link works for 7 days.`],
  link: dashboardLink("Accept the invite", `/invite?token=${token}`),
})

export const passwordReset = (token: string): Letter => ({
  subject: "Reset your password",
  paragraphs: [RESET_NOTE],
  link: dashboardLink("Choose a new password", `/reset-password?token=${token}`),
})

export const applicationReceived = ({ name }: Store): Letter => ({
  subject: `We have your application for ${name}`,
  paragraphs: ["You will hear from us once it is decided. Until then, you can prepare your store."],
  link: dashboardLink("Sign in", "/login"),
})

export const newApplication = ({ id, name, description }: Store): Letter => ({
  subject: `${name} has applied to sell`,
  paragraphs: [`${name} is waiting for a decision.`, description],
  link: dashboardLink("Open the application", `/a/stores/${id}`),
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
  link: news === "rejected" ? undefined : dashboardLink("Open the dashboard", "/a/products"),
})

export const shoppersPasswordReset = (email: string, token: string): Letter => ({
  subject: "Reset your password",
  paragraphs: [RESET_NOTE],
  link: storefrontLink("Choose a new password", "/account/reset-password", { email, token }),
})
