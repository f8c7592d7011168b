import type { Store } from "@medusajs/medusa"
import { dashboardLink, because, storefrontLink, type Letter } from "../../platform/letters"
import { t } from "./messages"

export const invite = (team: string, token: string): Letter => ({
  subject: t("invite.subject", { team }),
  paragraphs: [t("invite.text", { team })],
  link: dashboardLink(t("invite.accept"), `/invite?token=${token}`),
})

export const passwordReset = (token: string): Letter => ({
  subject: t("passwordReset.subject"),
  paragraphs: [t("passwordReset.text")],
  link: dashboardLink(t("passwordReset.choose"), `/reset-password?token=${token}`),
})

export const applicationReceived = ({ name }: Store): Letter => ({
  subject: t("applicationReceived.subject", { name }),
  paragraphs: [t("applicationReceived.text")],
  link: dashboardLink(t("applicationReceived.signIn"), "/login"),
})

export const newApplication = ({ id, name, description }: Store): Letter => ({
  subject: t("newApplication.subject", { name }),
  paragraphs: [t("newApplication.text", { name }), description],
  link: dashboardLink(t("newApplication.open"), `/a/stores/${id}`),
})

export type StoreNews =
  "approved" | "reinstated" | "rejected" | "reconsidered" | "suspended" | "closed"

export const storeStatus = (
  { name }: Store,
  change: StoreNews,
  reason?: string | null,
): Letter => ({
  subject: t(`store.${change}.subject`, { name }),
  paragraphs: [t(`store.${change}.text`), because(reason)],
  link:
    change === "rejected" || change === "closed"
      ? undefined
      : dashboardLink(t("store.openDashboard"), "/a/products"),
})

export const shoppersPasswordReset = (email: string, token: string): Letter => ({
  subject: t("passwordReset.subject"),
  paragraphs: [t("passwordReset.text")],
  link: storefrontLink(t("passwordReset.choose"), "/account/reset-password", { email, token }),
})
