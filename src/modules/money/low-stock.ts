import type { EventBusService } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { lineName } from "../../platform/language/lines"
import {
  dashboardLink,
  howToTurnOff,
  postTo,
  type Composer,
  type Letter,
} from "../../platform/letters"
import { isOpenSql, isPublishedSql } from "../../selling/for-sale"
import { subscribersOf } from "../../services/support/recipients"
import type { LowStock } from "../../types/overview"
import { t } from "./mail-messages"

const LOW_STOCK_THRESHOLD = 5

const MAX_VARIANTS_IN_MAIL = 50

const lowStockSql = (storeId: string): string => `
  SELECT variant.id, product_id, product.title AS product_title, variant.title, inventory_quantity
  FROM product JOIN product_variant variant ON variant.product_id = product.id
  WHERE product.store_id = ${storeId} AND ${isPublishedSql("product")}
    AND variant.deleted_at IS NULL AND manage_inventory AND inventory_quantity <= ${LOW_STOCK_THRESHOLD}
  ORDER BY inventory_quantity, variant.id`

/** Selects the low-stock variants of the store in `$1`, lowest stock first. */
export const LOW_STOCK_SQL = lowStockSql("$1")

const MAIL_HOUR = 7

/**
 * Claims the day for each store that has low stock, and where it is the mail's hour at the time `$1`.
 * Returns the stores claimed. A store can be claimed once a day, so it gets one mail however many
 * workers run this.
 */
const CLAIM_DAY_SQL = `
  INSERT INTO low_stock_notice SELECT id, clock::date
  FROM store, LATERAL (SELECT $1::timestamptz AT TIME ZONE markethall_time_zone AS clock) local
  WHERE extract(hour FROM clock) = ${MAIL_HOUR} AND ${isOpenSql("store")} AND EXISTS (${lowStockSql("store.id")})
  ON CONFLICT (store_id) DO UPDATE SET day = excluded.day WHERE low_stock_notice.day < excluded.day
  RETURNING store_id AS id`

/** Emits the day's `store.low_on_stock` events, for the stores where it is `MAIL_HOUR`. */
export async function announceLowStock(context: Context, now = new Date()): Promise<void> {
  await context.atomically(async ({ manager, use }) => {
    for (const store of await manager.query(CLAIM_DAY_SQL, [now])) {
      await use<EventBusService>("eventBusService").emit("store.low_on_stock", store)
    }
  })
}

export const lowStockMail: Composer<{ id: string }> = async ({ id }, context) => {
  const low: LowStock[] = await context.manager.query(LOW_STOCK_SQL, [id])
  const letter = (): Letter => ({
    subject: t("lowStock.subject", { count: low.length }),
    paragraphs: [
      low
        .slice(0, MAX_VARIANTS_IN_MAIL)
        .map(({ product_title, title, inventory_quantity }) => [
          lineName({ title: product_title, description: title }),
          t("lowStock.left", { count: inventory_quantity }),
        ]),
      howToTurnOff(),
    ],
    link: dashboardLink(t("lowStock.change"), "/a/stock"),
  })
  return low.length ? [postTo(await subscribersOf(context, id, "mail_low_stock"), letter)] : []
}
