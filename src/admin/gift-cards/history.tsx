import type { GiftCard } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { AdminAuditEntry, AdminGiftCardTransaction } from "../../types/admin"
import { useGet } from "../shared/api"
import { formatMoney } from "../shared/format"
import { Card, Link, Loaded } from "../shared/layout"
import { t as common } from "../shared/messages"
import { Timeline, type TimelineEntry } from "../shared/timeline"
import { moneyOn } from "./card-values"
import { t } from "./messages"

/** How many of the latest payments, and of the latest changes, are shown. */
const LIMIT = 1000

function entryOf({
  id,
  created_at,
  order_id,
  order_number,
  ...money
}: AdminGiftCardTransaction): TimelineEntry {
  const amount = formatMoney(Math.abs(money.amount), money.currency_code)
  return {
    id,
    created_at,
    title:
      money.amount < 0
        ? t("giftCards.history.restored", { amount })
        : t("giftCards.history.spent", { amount }),
    text: (
      <Link to={`/a/orders/${order_id}`}>{common("order.number", { number: order_number })}</Link>
    ),
  }
}

export function HistoryCard({ card }: { card: GiftCard }): ReactElement {
  const payments = useGet<{ transactions: AdminGiftCardTransaction[] }>(
    `/gift-cards/${card.id}/transactions`,
    { limit: LIMIT },
  )
  const log = useGet<{ entries: AdminAuditEntry[] }>("/audit-log", {
    resource_id: card.id,
    limit: LIMIT,
  })
  const issued = {
    id: card.id,
    created_at: card.created_at,
    title: t("giftCards.history.issued", { amount: moneyOn(card, card.value) }),
  }
  const changesIn = (entries: AdminAuditEntry[]): TimelineEntry[] =>
    entries
      .filter(({ action }) => action.endsWith("/:id"))
      .map(({ id, created_at, sentence }) => ({
        id,
        created_at,
        title: t("giftCards.history.changed"),
        text: sentence,
      }))
  return (
    <Card title={t("giftCards.history.title")}>
      <Loaded query={payments}>
        {({ transactions }) => (
          <Loaded query={log}>
            {({ entries }) => (
              <Timeline
                entries={[issued, ...transactions.map(entryOf), ...changesIn(entries)]}
                empty=""
              />
            )}
          </Loaded>
        )}
      </Loaded>
    </Card>
  )
}
