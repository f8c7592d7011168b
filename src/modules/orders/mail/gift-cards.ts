import type { GiftCard, Order } from "@medusajs/medusa"
import { isEmail } from "class-validator"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
import { type Composer, type Letter, storefrontLink } from "../../../platform/letters"
import { subjectOf } from "../../../services/support/recipients"
import { boughtGiftCards } from "../checkout/bought-gift-cards"
import { shopperOrderLink } from "./links"
import { t } from "./messages"

const describe = (
  { code, value, ends_at }: { code: string; value: number; ends_at: Date | string | null },
  currency: string,
): string =>
  linesOfText(
    `${formats.moneyWithCode(value, currency)}: ${code}`,
    ends_at && t("giftCard.validUntil", { day: formats.isoDate(ends_at) }),
  )

/** The codes are the goods, so they are mailed also where the order has `no_notification`. */
const bought: Composer<{ id: string }> = async ({ id }, context) => {
  const purchase = await subjectOf<Order>(context, "Order", id)
  const cards = await boughtGiftCards(context, id)
  const letter: Letter = {
    subject: t("giftCard.bought.subject", { count: cards.length, number: purchase.display_id }),
    paragraphs: [
      ...cards.map((card) => describe(card, purchase.currency_code)),
      t("giftCard.howToUse"),
    ],
    link: shopperOrderLink(purchase),
  }
  return cards.length ? [[[purchase.email], letter]] : []
}

/** The dashboard's "Create and send" puts the receiver and a message in the card's `metadata`. */
const given: Composer<{ id: string }> = async ({ id }, context) => {
  const card = await subjectOf<GiftCard>(context, "GiftCard", id, { region: true })
  const { email, personal_message } = card.metadata ?? {}
  // A bought card has its line's metadata, which a shopper has written.
  if (card.order_id || card.deleted_at || card.is_disabled || !isEmail(email)) return []
  const letter: Letter = {
    subject: t("giftCard.given.subject", {
      amount: formats.moneyWithCode(card.value, card.region.currency_code),
    }),
    paragraphs: [
      typeof personal_message === "string" ? personal_message : null,
      describe(card, card.region.currency_code),
      t("giftCard.howToUse"),
    ],
    link: storefrontLink(t("giftCard.given.open"), "/"),
  }
  return [[[String(email)], letter]]
}

export const GIFT_CARD_MAIL = { "order.items_delivered": bought, "gift_card.created": given }
