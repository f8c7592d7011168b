import type { GiftCard } from "@medusajs/medusa"
import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import { formatMoney } from "../shared/format"
import { t } from "./messages"

/** The API leaves out a market that was deleted, and gives the card a `currency_code` instead. */
export const moneyOn = (card: GiftCard & { currency_code?: string }, amount: number): string =>
  formatMoney(amount, card.currency_code ?? card.region.currency_code)

function statusOf({
  balance,
  is_disabled,
  ends_at,
  region,
}: GiftCard): "active" | "disabled" | "expired" | "spent" {
  if (!balance) return "spent"
  if (is_disabled || !region) return "disabled"
  return ends_at && new Date(ends_at) < new Date() ? "expired" : "active"
}

export function CardStatus({ card }: { card: GiftCard }): ReactElement {
  const status = statusOf(card)
  return (
    <StatusBadge color={status === "active" ? "green" : "grey"} className="whitespace-nowrap">
      {t(`giftCards.status.${status}`)}
    </StatusBadge>
  )
}
