import { type Cart, CartService, type Order, OrderService } from "@medusajs/medusa"
import { MedusaError } from "medusa-core-utils"
import { insertRows, updateRows } from "../../../platform/database/bulk"
import { sendLater } from "../../../platform/database/transactions"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { orderHooks } from "../hooks"
import { mustAsk } from "../overrides"
import type { Quote } from "../quote/quote"
import { assertAgreed } from "../quote/refusals"
import type CheckoutService from "./checkout"
import type PaymentProviderService from "./payment-provider"

/**
 * `orderService.createFromCart` for a cart that is held and paid for already, and has no gift card. That would
 * hold and load it again, and then read and write each line and method by itself.
 */
export default class PlainPurchaseService extends BaseService {
  @Uses() protected readonly checkoutService!: CheckoutService
  @Uses() protected readonly overrides!: Overrides
  @Uses() protected readonly paymentProviderService!: PaymentProviderService

  covers({ type, customer_id, payment, items, gift_cards }: Cart): boolean {
    return (
      settings().fastPath &&
      Boolean(type === "default" && customer_id && payment && items.length) &&
      !gift_cards.length &&
      !items.some((line) => line.is_giftcard) &&
      !mustAsk(this.overrides, "a new order")
    )
  }

  async create(cart: Cart, quote: Quote): Promise<void> {
    assertAgreed(quote, cart.payment.amount)
    await orderHooks.checkoutValidating.run(this, { cart_id: cart.id, quote })
    if ((await this.paymentProviderService.getStatus(cart.payment)) !== "authorized") {
      throw new MedusaError(MedusaError.Types.INVALID_ARGUMENT, "Payment method is not authorized")
    }
    const { id: order_id, no_notification } = await this.saveOrder(cart)
    await this.paymentProviderService.updatePayment(cart.payment.id, { order_id })

    const manager = this.activeManager_
    for (const part of [...cart.items, ...cart.shipping_methods]) part.order_id = order_id
    cart.completed_at = new Date()
    await sendLater(async () => {
      const codes = cart.discounts.map(({ id }) => ({ order_id, discount_id: id }))
      await insertRows(manager, "order_discounts", codes)
      await manager.update("LineItem", { cart_id: cart.id }, { order_id })
      await manager.update("ShippingMethod", { cart_id: cart.id }, { order_id })
      await updateRows(manager, "cart", [{ id: cart.id, completed_at: cart.completed_at }])
    })
    await this.emit(OrderService.Events.PLACED, { id: order_id, no_notification })
    await this.emit(CartService.Events.UPDATED, cart)
    await this.checkoutService.conclude(quote, order_id)
  }

  private saveOrder(cart: Cart): Promise<Order> {
    const orders = this.activeManager_.getRepository<Order>("Order")
    const { email, customer_id, region_id, shipping_address_id, billing_address_id } = cart
    return orders.save(
      orders.create({
        ...{ email, customer_id, region_id, shipping_address_id, billing_address_id },
        cart_id: cart.id,
        sales_channel_id: cart.sales_channel_id,
        currency_code: cart.region.currency_code,
        payment_status: "awaiting" as Order["payment_status"],
        metadata: cart.metadata ?? {},
      }),
    )
  }
}
