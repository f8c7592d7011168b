import { isDeepStrictEqual } from "node:util"
import {
  type Cart,
  type CustomShippingOptionService,
  type EventBusService,
  type LineItem,
  type LineItemService,
  type ShippingMethod,
  CartService as MedusaCartService,
} from "@medusajs/medusa"
import { MedusaError } from "medusa-core-utils"
import { In } from "typeorm"
import { invalid, notAllowed } from "../../../../platform/errors"
import { Uses } from "../../../../platform/uses"
import type ShippingOptionService from "../../../../services/shipping-option"
import { FOR_UPDATE } from "../../unchanged-lists"
import type ProductVariantInventoryService from "../product-variant-inventory"
import { CartAddressService } from "./cart-addresses"

const OUTSIDE_CHANNEL = `
  SELECT id FROM product_variant variant WHERE id = ANY($1) AND EXISTS (
    SELECT 1 FROM cart WHERE id = $2 AND sales_channel_id IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM product_sales_channel link JOIN sales_channel channel ON channel.id = link.sales_channel_id
      WHERE product_id = variant.product_id AND channel.id = cart.sales_channel_id AND channel.deleted_at IS NULL))`

/** The commonest changes to a cart. Medusa would load it again and work out its lines, which the quote does anyway. */
export abstract class CartWritingService extends CartAddressService {
  @Uses() protected readonly customShippingOptionService!: CustomShippingOptionService
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly lineItemService!: LineItemService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly shippingOptionService!: ShippingOptionService

  /** A line that may be merged adds to one that has the same variant and metadata. */
  protected async putLines(cart_id: string, lines: LineItem[]): Promise<void> {
    const present = await this.lineItemService.list(
      { cart_id, variant_id: In(lines.map(({ variant_id }) => variant_id)), should_merge: true },
      { select: ["id", "metadata", "quantity", "variant_id"] },
    )
    const added: LineItem[] = []
    for (const line of lines) {
      const isSame = (other: LineItem): boolean =>
        other.variant_id === line.variant_id &&
        isDeepStrictEqual({ ...other.metadata }, { ...line.metadata })
      const same = line.should_merge ? present.find(isSame) : undefined
      if (same) line.quantity = same.quantity += line.quantity
      await this.assertInStock(line)
      if (same) await this.lineItemService.update(same.id, { quantity: same.quantity })
      else
        added.push(
          Object.assign(line, {
            cart_id,
            variant: undefined,
            has_shipping: false,
            is_quoted: true,
          }),
        )
    }
    await this.lineItemService.create(added)
    await this.eventBusService.emit(MedusaCartService.Events.UPDATED, { id: cart_id })
  }

  /** It takes the place of the method that ships the same profile. */
  protected async putMethod(
    id: string,
    optionId: string,
    data: Record<string, unknown> = {},
  ): Promise<[Cart, ShippingMethod]> {
    const cart = await this.retrieveWithTotals(id, {
      relations: ["shipping_methods.shipping_option", "payment_sessions"],
    })
    const agreed = this.findCustomShippingOption(
      await this.customShippingOptionService.list({ cart_id: id }),
      optionId,
    )
    const method = await this.shippingOptionService.createShippingMethod(
      optionId,
      data,
      agreed ? { cart_id: id, price: agreed.price } : { cart },
    )
    const replaced = cart.shipping_methods.filter(
      ({ shipping_option }) => shipping_option?.profile_id === method.shipping_option.profile_id,
    )
    if (replaced.length) await this.shippingOptionService.deleteShippingMethods(replaced)
    cart.shipping_methods = [
      ...cart.shipping_methods.filter((each) => !replaced.includes(each)),
      method,
    ]
    await this.eventBusService.emit(MedusaCartService.Events.UPDATED, cart)
    return [cart, method]
  }

  protected async markCompleted(id: string, completed_at: Date): Promise<Cart> {
    await this.activeManager_.update("Cart", id, { completed_at })
    const cart = await this.retrieve(id, { relations: FOR_UPDATE })
    await this.eventBusService.emit(MedusaCartService.Events.UPDATED, cart)
    return cart
  }

  protected async assertInChannel(cartId: string, lines: LineItem[]): Promise<void> {
    const outside: { id: string }[] = await this.activeManager_.query(OUTSIDE_CHANNEL, [
      lines.map(({ variant_id }) => variant_id),
      cartId,
    ])
    const titles = lines
      .filter(({ variant_id }) => outside.some(({ id }) => id === variant_id))
      .map(({ title }) => title)
    if (!titles.length) return
    throw invalid(
      `The products [${titles.join(" - ")}] must belongs to the sales channel on which the cart has been created.`,
    )
  }

  private async assertInStock({ variant_id, quantity }: LineItem): Promise<void> {
    if (
      !variant_id ||
      (await this.productVariantInventoryService.confirmInventory(variant_id, quantity))
    )
      return
    throw notAllowed(
      `Variant with id: ${variant_id} does not have the required inventory`,
      MedusaError.Codes.INSUFFICIENT_INVENTORY,
    )
  }
}
