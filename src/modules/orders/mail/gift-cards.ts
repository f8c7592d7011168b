import type { GiftCard, Order } from "@medusajs/medusa"
import { isEmail } from "class-validator"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
import { type Composer, type Letter, storefrontLink } from "../../../platform/letters"
import { subjectOf } from "../../../services/support/recipients"
import { boughtGiftCards } from "../checkout/bought-gift-cards"
import { linkTo } from "../after-sale/order-tokens"

const HOW_TO_USE =
  "Enter a code in the cart. Whoever has the code can spend the card, so keep it as you would cash."

const describe = (
  { code, value, ends_at }: { code: string; value: number; ends_at: Date | string | null },
  currency: string,
): string =>
  linesOfText(
    `${formats.moneyWithCode(value, currency)}: ${code}`,
    ends_at && `It can be used until ${new Date(ends_at).toISOString().slice(0, 10)}.`,
  )

/** The codes are the goods, so they are mailed also where the order has `no_notification`. */
const bought: Composer<{ id: string }> = async ({ id }, context) => {
  const purchase = await subjectOf<Order>(context, "Order", id)
  const cards = await boughtGiftCards(context, id)
  const letter: Letter = {
    subject: `Your gift ${cards.length > 1 ? "cards" : "card"} from order #${purchase.display_id}`,
    paragraphs: [...cards.map((card) => describe(card, purchase.currency_code)), HOW_TO_USE],
    link: { label: "Open your order", url: linkTo(purchase) },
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
    subject: `You have a gift card of ${formats.moneyWithCode(card.value, card.region.currency_code)}`,
    paragraphs: [
      typeof personal_message === "string" ? personal_message : null,
      describe(card, card.region.currency_code),
      HOW_TO_USE,
    ],
    link: storefrontLink("Open the shop", "/"),
  }
  return [[[String(email)], letter]]
}

export const GIFT_CARD_MAIL = { "order.items_delivered": bought, "gift_card.created": given }
