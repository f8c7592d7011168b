import type { Context } from "../../../platform/context"
import type { BoughtGiftCard } from "../../../types/storefront-orders"
import { disputedPurchases } from "../after-sale/disputes"
import { IS_PAID_FOR } from "../quote/facts-sql"

/** Medusa disables a card when it is used up, which its buyer still sees. */
const BOUGHT = `
  SELECT id, code, value, balance, ends_at FROM gift_card card
  WHERE order_id = $1 AND deleted_at IS NULL AND NOT (is_disabled AND balance > 0) AND ${IS_PAID_FOR}
  ORDER BY id`

/** The cards that were bought with a purchase. A code is told only while its card is paid for. */
export async function boughtGiftCards(
  context: Context,
  purchaseId: string,
): Promise<BoughtGiftCard[]> {
  const cards: BoughtGiftCard[] = await context.manager.query(BOUGHT, [purchaseId])
  if (!cards.length) return []
  const disputed = await disputedPurchases(context, { which: "not won", among: [purchaseId] })
  return disputed.includes(purchaseId) ? [] : cards
}
