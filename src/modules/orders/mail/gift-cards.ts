import type { GiftCard, Order } from "@medusajs/medusa"
import { isEmail } from "class-validator"
import { calendarIn } from "../../../platform/language/calendar"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
import { writtenDay } from "../../../platform/language/written-days"
import { postTo, storefrontLink, type Composer, type Letter } from "../../../platform/letters"
import { shopperOf, subjectOf } from "../../../services/support/recipients"
import { timeZoneOf } from "../../../services/support/time-zones"
import { boughtGiftCards } from "../checkout/bought-gift-cards"
import { shopperOrderLink } from "./links"
import { t } from "./messages"

const describeCard = (
  { code, value, ends_at }: { code: string; value: number; ends_at: Date | string | null },
  currency: string,
  timeZone: string,
): string =>
  linesOfText(
    `${formats.moneyWithCode(value, currency)}: ${code}`,
    ends_at && t("giftCard.validUntil", { day: writtenDay(calendarIn(timeZone).dayOf(ends_at)) }),
  )

/**
 * Mails the codes of bought gift cards. The codes are the goods, so `no_notification` does not
 * suppress this mail.
 */
const boughtCardsMail: Composer<{ id: string }> = async ({ id }, context) => {
  const purchase = await subjectOf<Order>(context, "Order", id)
  const cards = await boughtGiftCards(context, id)
  const timeZone = await timeZoneOf(context.manager)
  const letter = (): Letter => ({
    subject: t("giftCard.bought.subject", { count: cards.length, number: purchase.display_id }),
    paragraphs: [
      ...cards.map((card) => describeCard(card, purchase.currency_code, timeZone)),
      t("giftCard.howToUse"),
    ],
    link: shopperOrderLink(purchase),
  })
  return cards.length ? [postTo(shopperOf(purchase), letter)] : []
}

/**
 * Mails a gift card to its recipient. The dashboard's "Create and send" puts the recipient and a
 * message in the card's `metadata`.
 */
const issuedCardMail: Composer<{ id: string }> = async ({ id }, context) => {
  const card = await subjectOf<GiftCard>(context, "GiftCard", id, { region: true })
  const { email, personal_message } = card.metadata ?? {}
  // A bought card is never mailed here, because its metadata comes from its line, which a shopper
  // wrote.
  if (card.order_id || card.deleted_at || card.is_disabled || !isEmail(email)) return []
  const letter: Letter = {
    subject: t("giftCard.given.subject", {
      amount: formats.moneyWithCode(card.value, card.region.currency_code),
    }),
    paragraphs: [
      typeof personal_message === "string" ? personal_message : null,
      describeCard(card, card.region.currency_code, await timeZoneOf(context.manager)),
      t("giftCard.howToUse"),
    ],
    link: storefrontLink(t("giftCard.given.open"), "/"),
  }
  return [[[String(email)], letter]]
}

export const GIFT_CARD_MAIL = {
  "order.items_delivered": boughtCardsMail,
  "gift_card.created": issuedCardMail,
}
