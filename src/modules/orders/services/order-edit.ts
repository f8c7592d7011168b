import { OrderEditService as MedusaOrderEditService, type OrderEdit } from "@medusajs/medusa"
import type { AddOrderEditLineItemInput } from "@medusajs/medusa/dist/types/order-edit"
import { Lifetime } from "awilix"
import { IsNull, Not } from "typeorm"
import { Uses } from "../../../platform/uses"
import { refusal } from "../refusals"
import type PaymentProviderService from "./payment-provider"
import type PurchaseService from "./purchase"
import type PurchaseAmendmentService from "./purchase-amendment"

type CreateArguments = Parameters<MedusaOrderEditService["create"]>

const PAYMENTS = `
  SELECT payment.id FROM order_edit JOIN payment_collection_payments USING (payment_collection_id)
  JOIN payment ON payment.id = payment_id
  WHERE order_edit.id = $1 AND payment.canceled_at IS NULL`

/** Selects the gift card variants whose quantity differs between the edit in `$1` and its order. */
const CHANGED_GIFT_CARDS = `
  SELECT variant_id FROM order_edit edit JOIN line_item line
    ON line.order_edit_id = edit.id OR line.order_id = edit.order_id
  WHERE edit.id = $1 AND is_giftcard AND edit.confirmed_at IS NULL
  GROUP BY variant_id HAVING sum(CASE WHEN line.order_edit_id = edit.id THEN quantity ELSE -quantity END) <> 0`

export default class OrderEditService extends MedusaOrderEditService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly purchaseAmendmentService!: PurchaseAmendmentService
  @Uses() protected readonly purchaseService!: PurchaseService

  override async create(...request: CreateArguments): Promise<OrderEdit> {
    await this.purchaseService.refuseIfSplit(request[0].order_id, "order_edit")
    return super.create(...request)
  }

  /** Refuses a store's product, because the store would get no order and no money for it. */
  override async addLineItem(id: string, data: AddOrderEditLineItemInput): Promise<void> {
    const ofVendor = { id: data.variant_id, product: { store_id: Not(IsNull()) } }
    if (await this.activeManager_.existsBy("ProductVariant", ofVendor)) {
      throw refusal("order_edit_has_store_products")
    }
    return this.keepingGiftCards(id, () => super.addLineItem(id, data))
  }

  override updateLineItem(id: string, lineId: string, data: { quantity: number }): Promise<void> {
    return this.keepingGiftCards(id, () => super.updateLineItem(id, lineId, data))
  }

  override removeLineItem(id: string, lineId: string): Promise<void> {
    return this.keepingGiftCards(id, () => super.removeLineItem(id, lineId))
  }

  override confirm(...request: Parameters<MedusaOrderEditService["confirm"]>): Promise<OrderEdit> {
    return this.atomicPhase_(async () => {
      const { order_id } = await this.retrieve(request[0])
      await this.assertSameGiftCards(request[0])
      return this.purchaseAmendmentService.amend(order_id, () => super.confirm(...request))
    })
  }

  override decline(...request: Parameters<MedusaOrderEditService["decline"]>): Promise<OrderEdit> {
    return this.endAndCancelPayments(() => super.decline(...request))
  }

  override cancel(...request: Parameters<MedusaOrderEditService["cancel"]>): Promise<OrderEdit> {
    return this.endAndCancelPayments(() => super.cancel(...request))
  }

  private keepingGiftCards(id: string, change: () => Promise<void>): Promise<void> {
    return this.atomicPhase_(async () => {
      await change()
      await this.assertSameGiftCards(id)
    })
  }

  /**
   * An order's gift cards are created when it is placed. An added line would get no card, and a
   * removed line would keep its card.
   */
  private async assertSameGiftCards(id: string): Promise<void> {
    if (!(await this.activeManager_.query(CHANGED_GIFT_CARDS, [id])).length) return
    throw refusal("order_edit_has_gift_cards")
  }

  /**
   * Ends an edit and cancels its payments. The shopper may have paid for the edit already, and that
   * authorization would otherwise be captured later.
   */
  private endAndCancelPayments(end: () => Promise<OrderEdit>): Promise<OrderEdit> {
    return this.atomicPhase_(async (manager) => {
      const edit = await end()
      for (const payment of await manager.query(PAYMENTS, [edit.id]))
        await this.paymentProviderService.cancelPayment(payment)
      return edit
    })
  }
}
