import type { EntityManager } from "typeorm"
import { one } from "../../../platform/database/json-sql"
import type { OrderShare } from "../models/order-share"
import type { OrderAmounts } from "../checkout/order-amounts"

/**
 * `amounts` and `share` are null while an order is being placed. An order from an earlier release
 * gets its amounts soon after the upgrade.
 */
export interface StoredTotals {
  id: string
  amounts: OrderAmounts | null
  share: Pick<OrderShare, "paid" | "gift_card_total" | "gift_card_tax_total"> | null
  restored: number | null
}

const STORED = `
  SELECT id, ${one("SELECT totals, lines FROM markethall_order_amounts WHERE order_id = id")} AS amounts,
    ${one("SELECT paid, gift_card_total, gift_card_tax_total FROM order_share WHERE order_id = id")} AS share,
    (SELECT sum(gift_card_refunded)::int FROM order_share
     WHERE order_id = ANY(asked.id || ARRAY(SELECT id FROM "order" WHERE parent_order_id = asked.id))) AS restored
  FROM unnest($1::varchar[]) asked (id)`

export const readStoredTotals = (
  manager: EntityManager,
  orderIds: string[],
): Promise<StoredTotals[]> => manager.query(STORED, [orderIds])

const isTotal = ([field]: [string, unknown]): boolean => /total$|^refundable/.test(field)

export const totalsOf = (record?: object): object =>
  Object.fromEntries(Object.entries(record ?? {}).filter(isTotal))
