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
import { many } from "../../../../platform/database/json-sql"
import { insertLater } from "../../../../platform/database/records/write"
import { invalid, notAllowed } from "../../../../platform/errors"
import type { Overrides } from "../../../../platform/overrides"
import { Uses } from "../../../../platform/uses"
import { availableStockSql } from "../../../../selling/stock"
import type ShippingOptionService from "../../../../services/shipping-option"
import { mustAsk } from "../../overrides"
import { FOR_UPDATE, withUnchangedLists } from "../../unchanged-lists"
import type PaymentProviderService from "../payment-provider"
import type ProductVariantInventoryService from "../product-variant-inventory"
import { CartAddressService } from "./cart-addresses"

/** What it takes to add each of the variants in `$1` to the cart `$2`. */
const PROSPECTS = `
  SELECT "variant".id, ${availableStockSql("variant")} AS stock,
    deleted_at IS NOT NULL AS is_deleted,
    EXISTS (SELECT 1 FROM cart WHERE id = $2 AND sales_channel_id IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM product_sales_channel link JOIN sales_channel channel ON channel.id = link.sales_channel_id
      WHERE product_id = variant.product_id AND channel.id = cart.sales_channel_id AND channel.deleted_at IS NULL)) AS is_outside,
    ${many(`
      SELECT id, metadata, quantity FROM line_item
      WHERE cart_id = $2 AND variant_id = variant.id AND should_merge`)} AS present
  FROM product_variant variant WHERE id = ANY($1)`

interface Prospect {
  id: string
  /** Null where it can be sold whatever the stock. */
  stock: number | null
  is_deleted: boolean
  is_outside: boolean
  present: Pick<LineItem, "id" | "metadata" | "quantity">[]
}

function assertInChannel(outside: LineItem[]): void {
  if (!outside.length) return
  throw invalid(
    `The products [${outside.map(({ title }) => title).join(" - ")}] must belongs to the sales channel on which the cart has been created.`,
  )
}

/** The commonest changes to a cart. Medusa would load it again and work out its lines, which the quote does anyway. */
export abstract class CartWritingService extends CartAddressService {
  @Uses() protected readonly customShippingOptionService!: CustomShippingOptionService
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly lineItemService!: LineItemService
  @Uses() protected readonly overrides!: Overrides
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly shippingOptionService!: ShippingOptionService

  /** A line that may be merged adds to one that has the same variant and metadata. */
  protected async putLines(
    cart_id: string,
    lines: LineItem[],
    checksChannel: boolean,
  ): Promise<void> {
    const prospects: Prospect[] = await this.activeManager_.query(PROSPECTS, [
      lines.map(({ variant_id }) => variant_id),
      cart_id,
    ])
    const prospectOf = (line: LineItem): Prospect | undefined =>
      prospects.find(({ id }) => id === line.variant_id)
    if (checksChannel) assertInChannel(lines.filter((line) => prospectOf(line)?.is_outside))

    const added: LineItem[] = []
    for (const line of lines) {
      const same = prospectOf(line)?.present.find(
        ({ metadata }) =>
          line.should_merge && isDeepStrictEqual({ ...metadata }, { ...line.metadata }),
      )
      if (same) line.quantity = same.quantity += line.quantity
      await this.assertInStock(line, prospectOf(line))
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
    const repository = this.activeManager_.getRepository<LineItem>("LineItem")
    if (mustAsk(this.overrides, "a new line")) await this.lineItemService.create(added)
    else await insertLater(repository, repository.create(added))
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

  /** As Medusa's, which goes on to compare each of the cart's sessions with the database. */
  override authorizePayment(
    cart: Parameters<MedusaCartService["authorizePayment"]>[0],
    context: Record<string, unknown> = {},
  ): Promise<Cart> {
    if (typeof cart === "string" || cart.total <= 0 || !cart.payment_session)
      return super.authorizePayment(cart, context)
    const { id: cart_id, total: amount, payment_session: selected, region } = cart
    return this.atomicPhase_(async (manager) => {
      const session = await this.paymentProviderService.authorizePayment(selected, {
        ...context,
        cart_id,
      })
      const fresh = await this.retrieve(cart_id, { relations: ["payment_sessions"] })
      if (session?.status === "authorized") {
        const { currency_code } = region
        fresh.payment = await this.paymentProviderService.createPayment({
          ...{ cart_id, currency_code, amount },
          payment_session: session,
        })
        fresh.payment_authorized_at = new Date()
      }
      await manager.withRepository(this.cartRepository_).save(withUnchangedLists(fresh))
      await this.eventBusService.emit(MedusaCartService.Events.UPDATED, fresh)
      return fresh
    })
  }

  protected async markCompleted(id: string, completed_at: Date): Promise<Cart> {
    await this.activeManager_.update("Cart", id, { completed_at })
    const cart = await this.retrieve(id, { relations: FOR_UPDATE })
    await this.eventBusService.emit(MedusaCartService.Events.UPDATED, cart)
    return cart
  }

  private async assertInStock({ variant_id, quantity }: LineItem, found?: Prospect): Promise<void> {
    if (!variant_id) return
    const isInStock =
      found && !found.is_deleted && !mustAsk(this.overrides, "stock")
        ? quantity <= (found.stock ?? Infinity)
        : await this.productVariantInventoryService.confirmInventory(variant_id, quantity)
    if (isInStock) return
    throw notAllowed(
      `Variant with id: ${variant_id} does not have the required inventory`,
      MedusaError.Codes.INSUFFICIENT_INVENTORY,
    )
  }
}
