import type { Logger } from "@medusajs/medusa"
import { In } from "typeorm"
import { afterCommit } from "../../../platform/database/transactions"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { refusal } from "../cart/refusals"
import { needsParcel } from "../checkout/delivery"
import { orderHooks } from "../hooks"
import { lineageOf } from "../quote/facts-sql"
import type { Quote } from "../quote/quote"
import { assertBuyable } from "../quote/checks"
import type OrderSplitService from "./order-split"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type PurchasePaymentService from "./purchase-payment"
import type QuoteService from "./quote"

const VARIANTS = "SELECT variant_id FROM line_item WHERE cart_id = $1"

/** Every checkout takes these locks in this order, after its cart's. */
const LOCKS = [
  `SELECT 1 FROM store WHERE id IN (SELECT store_id FROM product_variant WHERE id IN (${VARIANTS}))
   ORDER BY id FOR SHARE`,
  `SELECT 1 FROM product_variant WHERE id IN (${VARIANTS}) ORDER BY id FOR NO KEY UPDATE`,
  `${lineageOf("SELECT discount_id FROM cart_discounts WHERE cart_id = $1")}
   SELECT 1 FROM discount WHERE id IN (SELECT id FROM lineage) ORDER BY id FOR NO KEY UPDATE`,
  `SELECT 1 FROM gift_card WHERE id IN (SELECT gift_card_id FROM cart_gift_cards WHERE cart_id = $1)
   ORDER BY id FOR NO KEY UPDATE`,
]

/** What a cart competes for with other carts: open stores, stock, codes and gift cards. */
export default class CheckoutService extends BaseService {
  @Uses() protected readonly logger!: Logger
  @Uses() protected readonly orderSplitService!: OrderSplitService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses({ detached: true }) protected readonly purchasePaymentService!: PurchasePaymentService
  @Uses() protected readonly quoteService!: QuoteService

  /**
   * Quotes a cart whose lock the caller holds, and refuses it if it cannot be bought. If it can, that stays
   * so until the transaction ends.
   */
  async hold(cartId: string): Promise<Quote> {
    for (const lock of LOCKS) await this.activeManager_.query(lock, [cartId])
    const quote = await this.quoteService.refresh(cartId)
    if (!quote) throw refusal("cart_not_orderable")
    assertBuyable(quote)
    await orderHooks.checkoutValidating.run(this, { cart_id: cartId, quote })
    return quote
  }

  /** Takes the stock and counts the codes of a cart that is held and has just become this order, and settles that. */
  async conclude(quote: Quote, orderId: string): Promise<void> {
    const manager = this.activeManager_
    const { lines } = quote.facts
    await this.productVariantInventoryService.takeFor(lines)
    // A store's code is spent only by a purchase from that store.
    const ids = quote.codes
      .filter(({ store_id }) => !store_id || lines.some(({ store }) => store.id === store_id))
      .flatMap(({ lineage }) => lineage.map(({ id }) => id))
    if (ids.length) await manager.increment("Discount", { id: In(ids) }, "usage_count", 1)
    await this.recordCardTaxes(quote, orderId)
    await this.orderSplitService.split(orderId, quote)
    if (!lines.every(needsParcel)) await afterCommit(() => this.deliver(orderId))
  }

  /** After the commit, so that no provider is waited for under the locks. The order stands if its capture fails. */
  private deliver(orderId: string): Promise<void> {
    return this.purchasePaymentService
      .deliverAtOnce(orderId)
      .catch(({ message }) =>
        this.logger.warn(`The payment of ${orderId} is not captured yet: ${message}`),
      )
  }

  /** An order's totals take each card's tax from its rate, of which a card may have used only part. */
  private async recordCardTaxes({ cards, facts }: Quote, order_id: string): Promise<void> {
    for (const { id, amount, tax } of cards) {
      const rate = facts.cards.find((card) => card.id === id)?.tax_rate ?? 0
      if (tax === Math.round(amount * (rate / 100))) continue
      await this.activeManager_.update(
        "GiftCardTransaction",
        { order_id, gift_card_id: id },
        { tax_rate: (100 * tax) / amount },
      )
    }
  }
}
