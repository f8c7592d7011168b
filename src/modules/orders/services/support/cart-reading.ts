import { CartService as MedusaCartService, type Cart } from "@medusajs/medusa"
import { spendCards } from "../../quote/gift-cards"
import { sumOf } from "../../../../platform/amounts/allocate"
import { regionIsGone } from "../../quote/refusals"

/** The reading half of the cart service. It adds up what the quote has written. */
export abstract class CartReadingService extends MedusaCartService {
  override async retrieve(...request: Parameters<MedusaCartService["retrieve"]>): Promise<Cart> {
    const cart = await super.retrieve(...request)
    if (cart.region === null && !cart.completed_at) throw regionIsGone()
    return cart
  }

  /** Once there is a payment session, the total is what is paid, also without automatic taxes. */
  override async decorateTotals(
    given: Cart,
    { force_taxes }: { force_taxes?: boolean } = {},
  ): ReturnType<MedusaCartService["decorateTotals"]> {
    const cart = await super.decorateTotals(given, {
      force_taxes: force_taxes || given.payment_sessions?.length > 0,
    })
    if (!cart.gift_cards?.length || !cart.items.every((line) => line.is_quoted)) return cart

    const tax = cart.tax_total ?? 0
    const net = (cart.subtotal ?? 0) + (cart.shipping_total ?? 0) - (cart.discount_total ?? 0)
    const uses = spendCards(cart.gift_cards, { net, tax }, cart.region.gift_cards_taxable)
    cart.gift_card_total = sumOf(uses, (use) => use.amount)
    cart.gift_card_tax_total = sumOf(uses, (use) => use.tax)
    cart.total = net + tax - cart.gift_card_total - cart.gift_card_tax_total
    return cart
  }
}
