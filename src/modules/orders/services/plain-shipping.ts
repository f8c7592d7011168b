import { newId } from "../../../platform/database/ids"
import { sendLater } from "../../../platform/database/transactions"
import type { Overrides } from "../../../platform/overrides"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { mustAsk } from "../overrides"
import { refuseLapsed } from "../quote/refusals"
import type QuoteService from "./quote"

/** Gives the cart `$1` the option `$2` as the method `$3`, in place of the one that ships the same profile. */
const PUT = `
  WITH chosen AS (
    SELECT option.id, profile_id, amount, includes_tax FROM shipping_option option JOIN cart USING (region_id)
    WHERE cart.id = $1 AND cart.type = 'default' AND completed_at IS NULL AND cart.deleted_at IS NULL
      AND option.id = $2 AND option.deleted_at IS NULL AND NOT is_return AND NOT admin_only
      AND provider_id = 'manual' AND price_type = 'flat_rate' AND amount IS NOT NULL
      AND NOT EXISTS (SELECT 1 FROM shipping_option_requirement WHERE shipping_option_id = $2 AND deleted_at IS NULL)
      AND NOT EXISTS (SELECT 1 FROM custom_shipping_option WHERE cart_id = $1 AND deleted_at IS NULL)),
  replaced AS (
    DELETE FROM shipping_method method WHERE cart_id = $1 AND (SELECT profile_id FROM chosen) = (
      SELECT profile_id FROM shipping_option WHERE id = method.shipping_option_id AND deleted_at IS NULL)
    RETURNING id),
  taxes AS (DELETE FROM shipping_method_tax_line WHERE shipping_method_id = ANY(ARRAY(TABLE replaced)))
  INSERT INTO shipping_method (id, shipping_option_id, cart_id, price, includes_tax, data, is_quoted)
  SELECT $3, id, $1, amount, includes_tax, $4, true FROM chosen RETURNING id`

/** A flat rate of the manual provider's asks nothing of a cart that the quote does not check. */
export default class PlainShippingService extends BaseService {
  @Uses() protected readonly overrides!: Overrides
  @Uses() protected readonly quoteService!: QuoteService

  /** Runs in the caller's transaction. Returns false, having changed nothing, for any other option or cart. */
  async choose(cartId: string, optionId: string, data: object = {}): Promise<boolean> {
    if (mustAsk(this.overrides, "a new method")) return false
    const manager = this.activeManager_
    await sendLater(() =>
      manager.query("SELECT 1 FROM cart WHERE id = $1 FOR NO KEY UPDATE", [cartId]),
    )
    const id = newId("sm")
    const added = await manager.query(PUT, [cartId, optionId, id, JSON.stringify(data)])
    if (!added.length) return false
    refuseLapsed(await this.quoteService.refresh(cartId), (lapse) => lapse.id === id)
    return true
  }
}
