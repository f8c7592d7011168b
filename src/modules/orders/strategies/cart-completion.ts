import type {
  Cart,
  CartCompletionResponse,
  IdempotencyKey,
  Payment,
  Logger,
} from "@medusajs/medusa"
import MedusaCartCompletionStrategy from "@medusajs/medusa/dist/strategies/cart-completion"
import type { RequestContext } from "@medusajs/medusa/dist/types/request"
import { MedusaError } from "medusa-core-utils"
import { errorAnswer } from "../../../api/support/error-answer"
import type { Overrides } from "../../../platform/overrides"
import { Uses } from "../../../platform/uses"
import { hasVendorLines } from "../../../services/support/vendor-lines"
import { isOverridden } from "../cart/overrides"
import { refusal } from "../cart/refusals"
import { markHeld } from "../checkout/held-carts"
import { assertAgreed } from "../quote/checks"
import { refusal as orderRefusal } from "../refusals"
import type CartService from "../services/cart"
import type CheckoutService from "../services/checkout"
import type OrderService from "../services/order"
import type PaymentProviderService from "../services/payment-provider"
import type QuoteService from "../services/quote"
import { FOR_UPDATE } from "../cart/unchanged-lists"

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

/** Medusa writes the body of a swap's refusal by hand, as one error or as a list of them. */
function withReason(response: CartCompletionResponse): CartCompletionResponse {
  if (response.response_code < 400) return response
  const body: { type?: string; errors?: { type: string }[] } = response.response_body
  const reason = body.type ?? body.errors?.[0].type ?? "unknown_error"
  return { ...response, response_body: { ...body, reason, values: {} } }
}

/**
 * Completes a cart in one transaction, where Medusa takes three and no lock. A completed cart
 * answers with its order, so a retry is safe with or without an idempotency key.
 */
export default class CartCompletionStrategy extends MedusaCartCompletionStrategy {
  @Uses() protected readonly cartService!: CartService
  @Uses() protected readonly checkoutService!: CheckoutService
  @Uses() protected readonly logger!: Logger
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly overrides!: Overrides
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly quoteService!: QuoteService

  override async complete(
    id: string,
    key: IdempotencyKey,
    context: RequestContext,
  ): Promise<CartCompletionResponse> {
    const { type } = await this.cartService.retrieve(id, { select: ["id", "type"] })
    if (type === "swap") {
      const { items } = await this.cartService.retrieve(id, {
        relations: ["items.variant.product"],
      })
      if (hasVendorLines({ items: items.filter((line) => !line.is_return) })) {
        throw orderRefusal("swap_has_store_products")
      }
      return withReason(await super.complete(id, key, context))
    }

    try {
      const withProviderState = await this.paymentProviderService.readAhead(id)
      const unfinished = await this.atomicPhase_(() =>
        withProviderState(() => this.completeLocked(id, { ...context, idempotency_key: key })),
      )
      // After the commit, which a capture may have followed.
      const relations = [...ORDER_RELATIONS]
      return (
        unfinished ??
        answer({
          data: await this.orderService.retrieveByCartIdWithTotals(id, { relations }),
          type: "order",
        })
      )
    } catch (error) {
      const { type, code } = error as MedusaError
      if (type === MedusaError.Types.NOT_ALLOWED) {
        await this.releasePayment(id)
        await this.keepNewFigures(id)
      }
      if (code !== MedusaError.Codes.INSUFFICIENT_INVENTORY) throw error
      const shortage = errorAnswer(error as MedusaError).body
      return { response_code: 409, response_body: { ...shortage, errors: [shortage] } }
    }
  }

  /** Answers only where the cart has not become an order. */
  private async completeLocked(
    id: string,
    context: Record<string, unknown>,
  ): Promise<CartCompletionResponse | undefined> {
    if (!(await this.cartService.lock(id))?.completed_at) {
      const quote = await this.checkoutService.hold(id)
      const priced = await this.cartService.retrieveWithTotals(
        id,
        { relations: [...FOR_UPDATE] },
        { force_taxes: true },
      )
      await this.cartService.createTaxLines(priced)
      assertAgreed(quote, priced.payment_session?.amount)

      const cart = await this.cartService.authorizePayment(priced, context)
      const payment_status = cart.total !== 0 && cart.payment_session?.status
      if (payment_status === "requires_more" || payment_status === "pending") {
        await this.cartService.deleteTaxLines(id)
        return answer({ data: cart, payment_status, type: "cart" })
      }
      if (priced.total > 0 && !cart.payment) {
        throw refusal("payment_not_authorized")
      }
      const { payment, metadata } = cart
      await this.orderService.createFromCart(
        isOverridden(this.overrides, "authorization")
          ? id
          : markHeld({ ...priced, payment, metadata } as Cart, quote),
      )
    }
    return undefined
  }

  /**
   * The refusal has undone the quote that it rests on, whose figures the cart has to show. Its answer
   * may be lost, so a retry is refused too until the shopper has been given the cart anew.
   */
  private async keepNewFigures(id: string): Promise<void> {
    await this.atomicPhase_(async () => {
      const quote = await this.cartService.reprice(id)
      if (quote) await this.quoteService.keepAgreedCost(id, quote)
    })
  }

  /** With a card, the shopper has authorized the amount before the cart is refused. */
  private async releasePayment(id: string): Promise<void> {
    try {
      await this.atomicPhase_(async () => {
        if ((await this.cartService.lock(id))?.completed_at) return
        const { payment_session } = await this.cartService.retrieve(id, {
          relations: ["payment_sessions"],
        })
        if (!payment_session) return
        const status = await this.paymentProviderService.getStatus(
          payment_session as unknown as Payment,
        )
        if (status === "authorized")
          await this.paymentProviderService.deleteSession(payment_session)
      })
    } catch (error) {
      this.logger.error(`The payment of ${id} could not be released: ${error}`)
    }
  }
}
