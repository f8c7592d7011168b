import type { Store } from "@medusajs/medusa"
import { translateEnglish } from "../../platform/english-texts"
import { formats } from "../../platform/language/formats"
import { because, dashboardLink, type Letter } from "../../platform/letters"
import { t } from "./mail-messages"
import type { Payout } from "./models/payout"

export interface AccountChange {
  by?: string
  ending?: string
  waits_until?: string | null
}

export const payout = ({ amount, currency_code, status, reference, problem }: Payout): Letter => ({
  subject: t(status === "failed" ? "payout.failed.subject" : "payout.sent.subject", {
    amount: formats.moneyWithCode(amount, currency_code),
  }),
  paragraphs:
    status === "failed"
      ? [t("payout.failed.text"), because(problem && translateEnglish(problem))]
      : [t("payout.sent.text", { reference })],
  link: dashboardLink(t("payout.open"), "/a/payouts"),
})

export const bankAccountNeeded = ({ amount, currency_code }: Payout): Letter => ({
  subject: t("bankAccountNeeded.subject", { amount: formats.moneyWithCode(amount, currency_code) }),
  paragraphs: [t("bankAccountNeeded.text")],
  link: dashboardLink(t("bankAccountNeeded.add"), "/a/payouts"),
})

export const payoutWithoutAccount = ({ amount, currency_code }: Payout, store: Store): Letter => ({
  subject: t("payoutWithoutAccount.subject", { store: store.name }),
  paragraphs: [
    t("payoutWithoutAccount.text", { amount: formats.moneyWithCode(amount, currency_code) }),
  ],
  link: dashboardLink(t("payoutWithoutAccount.open"), `/a/stores/${store.id}`),
})

export const payoutAccountChanged = (
  { name, time_zone }: Store,
  { by, ending, waits_until }: AccountChange,
): Letter => ({
  subject: t("payoutAccount.subject", { name }),
  paragraphs: [
    ending === undefined ? t("payoutAccount.removed") : t("payoutAccount.changed", { ending }),
    by && t("payoutAccount.by", { by }),
    waits_until &&
      t("payoutAccount.waits", {
        time: formats.date(waits_until, {
          dateStyle: "medium",
          timeStyle: "long",
          timeZone: time_zone,
        }),
      }),
    t("payoutAccount.warning"),
  ],
  link: dashboardLink(t("payout.open"), "/a/payouts"),
})

export const notice = (message: string): Letter => ({
  subject: t("notice.subject"),
  paragraphs: [translateEnglish(message)],
  link: dashboardLink(t("notice.open"), "/a/overview"),
})
