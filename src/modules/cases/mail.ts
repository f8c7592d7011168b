import type { Order } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { formats } from "../../platform/language/formats"
import {
  because,
  dashboardLink,
  postTo,
  type Composer,
  type Letter,
  type Post,
} from "../../platform/letters"
import { shopperOf, subjectOf, teamOf } from "../../services/support/recipients"
import { CASE_ANSWER_DAYS } from "../../types/cases"
import { orderNumberOf } from "../../types/order-number"
import { shopperOrderLink } from "../orders/mail/links"
import { t } from "./mail-messages"
import type { MarkethallCase } from "./models/markethall-case"

type Text = () => [subject: string, ...paragraphs: Letter["paragraphs"]]

/** What each party is told. The store is left out if the goods are the marketplace's own. */
type Texts = Partial<Record<"shopper" | "store" | "marketplace", Text | false>>

interface Facts extends MarkethallCase {
  number: number
  order: Order
}

async function postsOf(context: Context, { id, order }: Facts, texts: Texts): Promise<Post[]> {
  const letter = (text: Text, link: () => Letter["link"]) => (): Letter => {
    const [subject, ...paragraphs] = text()
    return { subject, paragraphs, link: link() }
  }
  const toCase = (): Letter["link"] => dashboardLink(t("case.open"), `/a/cases/${id}`)
  const toOrder = (): Letter["link"] => shopperOrderLink(order.parent ?? order)
  const posts: Post[] = []
  if (texts.shopper) posts.push(postTo(shopperOf(order), letter(texts.shopper, toOrder)))
  if (texts.store && order.store && !order.store.is_default)
    posts.push(postTo(await teamOf(context, order.store_id), letter(texts.store, toCase)))
  if (texts.marketplace)
    posts.push(postTo(await teamOf(context, null), letter(texts.marketplace, toCase)))
  return posts
}

const composer =
  (textsOf: (facts: Facts) => Texts): Composer<{ id: string }> =>
  async ({ id }, context) => {
    const found = await subjectOf<MarkethallCase>(context, "MarkethallCase", id)
    const order = await subjectOf<Order>(context, "Order", found.order_id, {
      store: true,
      parent: true,
    })
    const facts = { ...found, order, number: orderNumberOf(order) }
    return postsOf(context, facts, textsOf(facts))
  }

function opened({ number, reason, text, order, escalated_by }: Facts): Texts {
  const days = CASE_ANSWER_DAYS
  const isForMarketplace = escalated_by === "rule"
  const complaint = (): string[] => [t("case.reason", { reason }), text]
  return {
    shopper: () => [
      t("case.opened.toShopper.subject", { number }),
      isForMarketplace
        ? t("case.escalated.text")
        : t("case.opened.toShopper.text", { store: order.store?.name, days }),
    ],
    store: () => [
      t("case.opened.toStaff.subject", { number }),
      ...complaint(),
      isForMarketplace ? t("case.escalated.text") : t("case.opened.toStore.text", { days }),
      t("case.earningsHeld"),
    ],
    marketplace:
      isForMarketplace &&
      (() => [t("case.escalated.toMarketplace.subject", { number }), ...complaint()]),
  }
}

function escalated({ number, reason, text, escalated_by }: Facts): Texts {
  const cause = (): string => t("case.escalated.by", { by: escalated_by ?? "rule" })
  const toParty: Text = () => [
    t("case.escalated.subject", { number }),
    cause(),
    t("case.escalated.text"),
  ]
  return {
    shopper: toParty,
    store: toParty,
    marketplace: () => [
      t("case.escalated.toMarketplace.subject", { number }),
      cause(),
      t("case.reason", { reason }),
      text,
    ],
  }
}

const closed = ({ number }: Facts): Texts => ({
  store: () => [t("case.closed.subject", { number }), t("case.noLongerHeld")],
})

function refunded({ number }: Facts): Texts {
  const toParty: Text = () => [t("case.refunded.subject", { number }), t("case.refunded.text")]
  return { shopper: toParty, store: toParty }
}

function resolved({ number, refund, repaid, note, order }: Facts): Texts {
  const outcome = (key: "case.resolved.toShopper" | "case.resolved.toStore"): string => {
    if (repaid) return t(key, { amount: formats.moneyWithCode(repaid, order.currency_code) })
    return t(refund ? "case.resolved.canceled" : "case.resolved.noRefund")
  }
  const subject = (): string => t("case.resolved.subject", { number })
  return {
    shopper: () => [subject(), outcome("case.resolved.toShopper"), because(note)],
    store: () => [subject(), outcome("case.resolved.toStore"), because(note)],
  }
}

export const CASE_MAIL = {
  "case.opened": composer(opened),
  "case.escalated": composer(escalated),
  "case.closed": composer(closed),
  "case.refunded": composer(refunded),
  "case.resolved": composer(resolved),
}
