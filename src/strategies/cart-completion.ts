import type { CartCompletionResponse, IdempotencyKey, Payment } from "@medusajs/medusa"
import MedusaCartCompletionStrategy from "@medusajs/medusa/dist/strategies/cart-completion"
import type { RequestContext } from "@medusajs/medusa/dist/types/request"
import { MedusaError } from "medusa-core-utils"
import type { EntityManager } from "typeorm"
import { hasVendorLines } from "../orders/lines"
import { notAllowed } from "../platform/errors"
import { assertAgreed } from "../quote/refusals"
import type { Container } from "../services/support/container"

const ORDER_RELATIONS = [
  "shipping_address",
  "items",
  "payments",
  "children",
  "children.items",
  "children.shipping_methods",
  "children.store",
]

const answer = (response_body: Record<string, unknown>): CartCompletionResponse => ({
  response_code: 200,
  response_body,
})

/**
 * Completes a cart in one transaction, where Medusa takes three and no lock. A completed cart
 * answers with its order, so a retry is safe with or without an idempotency key.
 */
export default class CartCompletionStrategy extends MedusaCartCompletionStrategy {
  declare protected readonly __container__: Container

  override async complete(
    id: string,
    key: IdempotencyKey,
    context: RequestContext,
  ): Promise<CartCompletionResponse> {
    const carts = this.cartService_.withTransaction(this.activeManager_)
    const { type } = await carts.retrieve(id, { select: ["id", "type"] })
    if (type === "swap") {
      const { items } = await carts.retrieve(id, { relations: ["items.variant.product"] })
      if (hasVendorLines({ items: items.filter((line) => !line.is_return) })) {
        throw notAllowed("A swap cannot take in a store's products")
      }
      return super.complete(id, key, context)
    }

    try {
      const knowing = await this.__container__.paymentProviderService.readAhead(id)
      const unfinished = await this.activeManager_.transaction((manager) =>
        knowing(() => this.completeIn(manager, id, { ...context, idempotency_key: key })),
      )
      // After the commit, which a capture may have followed.
      const orders = this.orderService_.withTransaction(this.activeManager_)
      const relations = [...ORDER_RELATIONS]
      return (
        unfinished ??
        answer({ data: await orders.retrieveByCartIdWithTotals(id, { relations }), type: "order" })
      )
    } catch (error) {
      const { type, code, message } = error as MedusaError
      if (type === MedusaError.Types.NOT_ALLOWED) {
        await this.releasePayment(id)
        await this.keepNewFigures(id)
      }
      if (code !== MedusaError.Codes.INSUFFICIENT_INVENTORY) throw error
      const shortage = { type, code, message }
      return { response_code: 409, response_body: { ...shortage, errors: [shortage] } }
    }
  }

  /** Answers only where the cart has not become an order. */
  private async completeIn(
    manager: EntityManager,
    id: string,
    context: Record<string, unknown>,
  ): Promise<CartCompletionResponse | undefined> {
    const carts = this.__container__.cartService.withTransaction(manager)
    const orders = this.orderService_.withTransaction(manager)

    if (!(await carts.lock(id))?.completed_at) {
      const quote = await this.__container__.checkoutService.withTransaction(manager).hold(id)
      await carts.createTaxLines(id)
      const priced = await carts.retrieveWithTotals(id, { relations: ["payment_sessions"] })
      assertAgreed(quote, priced.payment_session?.amount)

      const cart = await carts.authorizePayment(priced, context)
      const payment_status = cart.total !== 0 && cart.payment_session?.status
      if (payment_status === "requires_more" || payment_status === "pending") {
        await carts.deleteTaxLines(id)
        return answer({ data: cart, payment_status, type: "cart" })
      }
      if (priced.total > 0 && !cart.payment) {
        throw new MedusaError(MedusaError.Types.INVALID_DATA, "Cart payment not authorized")
      }
      await orders.createFromCart(id)
    }
    return undefined
  }

  /** The refusal has undone the quote that it rests on, whose figures the cart has to show. */
  private async keepNewFigures(id: string): Promise<void> {
    await this.activeManager_.transaction((manager) =>
      this.__container__.cartService.withTransaction(manager).reprice(id),
    )
  }

  /** With a card, the shopper has authorized the amount before the cart is refused. */
  private async releasePayment(id: string): Promise<void> {
    try {
      await this.activeManager_.transaction(async (manager) => {
        const carts = this.__container__.cartService.withTransaction(manager)
        if ((await carts.lock(id))?.completed_at) return
        const { payment_session } = await carts.retrieve(id, { relations: ["payment_sessions"] })
        if (!payment_session) return
        const providers = this.paymentProviderService_.withTransaction(manager)
        const status = await providers.getStatus(payment_session as unknown as Payment)
        if (status === "authorized") await providers.deleteSession(payment_session)
      })
    } catch (error) {
      this.__container__.logger.error(`The payment of ${id} could not be released: ${error}`)
    }
  }
}
