import type { EntityManager } from "typeorm"
import type { BoughtGiftCard } from "../../types/storefront-orders"
import { IS_PAID_FOR } from "./quote/facts-sql"

/** Medusa disables a card when it is used up, which its buyer still sees. */
const BOUGHT = `
  SELECT id, code, value, balance, ends_at FROM gift_card card
  WHERE order_id = $1 AND deleted_at IS NULL AND NOT (is_disabled AND balance > 0) AND ${IS_PAID_FOR}
  ORDER BY id`

/** The cards that were bought with a purchase. A code is told only while its card is paid for. */
export const boughtGiftCards = (
  manager: EntityManager,
  purchaseId: string,
): Promise<BoughtGiftCard[]> => manager.query(BOUGHT, [purchaseId])
