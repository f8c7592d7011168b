import type { EntityManager } from "typeorm"
import { isVisitor } from "../../../access/actor"
import { askedLocale } from "../../../platform/locale"

/**
 * Stores the locale of a shopper's request with the open cart. The order is placed in that locale,
 * even if a payment provider's webhook completes the cart.
 */
export async function rememberLocale(manager: EntityManager, cartId: string): Promise<void> {
  const locale = askedLocale()
  if (!locale || !isVisitor()) return
  await manager.query(
    `UPDATE cart SET markethall_locale = $2
     WHERE id = $1 AND completed_at IS NULL AND markethall_locale IS DISTINCT FROM $2`,
    [cartId, locale],
  )
}
