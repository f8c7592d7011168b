import type { Address, LineItem, Order, ShippingMethod } from "@medusajs/medusa"
import type { DeepPartial } from "typeorm"
import { settings } from "../config/settings"
import { LineCommission } from "../models/line-commission"
import { OrderShare } from "../models/order-share"
import { sumOf } from "../money/allocate"
import { shareOut, type Part } from "../money/shares"
import { storeIdOf } from "../orders/lines"
import type { Quote } from "../quote/quote"
import { fundingOfMethod } from "../quote/shipping"
import { BaseService } from "./support/base-service"

const RELATIONS = [
  "items.variant.product",
  "shipping_methods.shipping_option",
  "shipping_address",
  "billing_address",
]

/** One store's lines and shipping within a purchase that has its totals. */
interface Portion {
  /** Null for the marketplace's own. */
  vendorId: string | null
  lines: LineItem[]
  methods: ShippingMethod[]
}

function portionsOf({ items, shipping_methods }: Order): Portion[] {
  const lines = items.toSorted((a, b) => a.id.localeCompare(b.id))
  return [...new Set(lines.map(storeIdOf))].map((vendorId) => ({
    vendorId,
    lines: lines.filter((line) => storeIdOf(line) === vendorId),
    methods: shipping_methods.filter((method) => method.shipping_option.store_id === vendorId),
  }))
}

const amountsOf = ({ lines, methods }: Portion): Part => ({
  net:
    sumOf(lines, (line) => (line.subtotal ?? 0) - (line.discount_total ?? 0)) +
    sumOf(methods, (method) => method.subtotal),
  tax: sumOf([...lines, ...methods], (each) => each.tax_total),
})

function marketplaceDiscountOf({ lines, methods }: Portion, quote: Quote): number {
  const own = quote.codes.filter(({ store_id }) => !store_id)
  const adjustments = lines
    .flatMap((line) => line.adjustments)
    .filter(({ discount_id }) => own.some(({ id }) => id === discount_id))
  const waived = quote.methods.filter(({ facts }) => methods.some(({ id }) => id === facts.id))
  return sumOf(adjustments, ({ amount }) => amount) + sumOf(waived, fundingOfMethod)
}

/** Makes a purchase's store orders, in the transaction that makes the purchase. */
export default class OrderSplitService extends BaseService {
  static readonly Events = { PLACED: "store_order.placed" }

  async split(purchaseId: string, quote: Quote): Promise<void> {
    const { orderService, storeService } = this.__container__
    const manager = this.activeManager_
    const purchase = await orderService
      .withTransaction(manager)
      .retrieveWithTotals(purchaseId, { relations: [...RELATIONS] })
    const marketplace = await storeService.withTransaction(manager).retrieveDefault()

    const portions = portionsOf(purchase)
    const whole = {
      paid: purchase.paid_total,
      gift_card_total: purchase.gift_card_total,
      gift_card_tax_total: purchase.gift_card_tax_total,
      giftCardsTaxable: purchase.region.gift_cards_taxable,
    }
    const shares = shareOut(whole, portions.map(amountsOf))

    for (const [index, portion] of portions.entries()) {
      const store_id = portion.vendorId ?? marketplace.id
      const { id } = await this.createStoreOrder(purchase, portion, store_id)
      const { gift_card_tax_total } = shares[index]
      const withholds = portion.vendorId && settings().marketplaceKeepsTax
      await manager.insert(OrderShare, {
        ...shares[index],
        order_id: id,
        gift_card_refunded: 0,
        marketplace_discount: marketplaceDiscountOf(portion, quote),
        commission: portion.vendorId ? await this.freezeCommission(purchase, portion) : 0,
        tax_withheld: withholds ? Math.max(0, amountsOf(portion).tax - gift_card_tax_total) : 0,
      })
      await this.emit(OrderSplitService.Events.PLACED, {
        id,
        store_id,
        parent_order_id: purchase.id,
        no_notification: purchase.no_notification,
      })
    }
  }

  private async createStoreOrder(
    purchase: Order,
    { lines, methods }: Portion,
    store_id: string,
  ): Promise<Order> {
    const { email, customer_id, region_id, currency_code, sales_channel_id } = purchase
    const order = await this.save<Order>("Order", {
      ...{ email, customer_id, region_id, currency_code, sales_channel_id, store_id },
      parent_order_id: purchase.id,
      payment_status: purchase.payment_status,
      no_notification: purchase.no_notification,
      discounts: purchase.discounts.filter((code) => code.store_id === store_id),
      shipping_address_id: await this.copyAddress(purchase.shipping_address),
      billing_address_id: await this.copyAddress(purchase.billing_address),
    })

    const codes = purchase.discounts.map(({ id }) => id)
    for (const line of lines) {
      const own = { order_id: order.id, cart_id: null, parent_item_id: line.id }
      const item_id = await this.copy("LineItem", line, own)
      for (const tax of line.tax_lines) await this.copy("LineItemTaxLine", tax, { item_id })
      for (const adjustment of line.adjustments) {
        // A code that was deleted while in the cart leaves its adjustment, which does not count.
        if (adjustment.discount_id && !codes.includes(adjustment.discount_id)) continue
        await this.copy("LineItemAdjustment", adjustment, { item_id })
      }
    }
    for (const method of methods) {
      const own = { order_id: order.id, cart_id: null }
      const shipping_method_id = await this.copy("ShippingMethod", method, own)
      for (const tax of method.tax_lines) {
        await this.copy("ShippingMethodTaxLine", tax, { shipping_method_id })
      }
    }
    return order
  }

  /** Writes each line's commission beside its copy, and returns the sum. */
  private async freezeCommission(purchase: Order, { lines }: Portion): Promise<number> {
    const manager = this.activeManager_
    let total = 0
    for (const line of lines) {
      const commission = await this.__container__.commissionService
        .withTransaction(manager)
        .on(line, purchase)
      const copy = await manager.findOneByOrFail<LineItem>("LineItem", { parent_item_id: line.id })
      await manager.insert(LineCommission, { ...commission, item_id: copy.id })
      total += commission.amount
    }
    return total
  }

  /** A copy, so that the store sees the address as it was, and not the customer's address book. */
  private async copyAddress(address: Address | null): Promise<string | undefined> {
    return address ? this.copy("Address", address, { customer_id: null }) : undefined
  }

  /** Inserts a new row with a record's columns, and none of its relations. Returns its id. */
  private async copy(entity: string, source: object, changes: object): Promise<string> {
    const columns = this.activeManager_.connection
      .getMetadata(entity)
      .columns.filter((column) => !column.isPrimary && !column.isVirtual)
      .map(({ propertyName }) => [propertyName, Reflect.get(source, propertyName)])
    const row = { ...Object.fromEntries(columns), ...changes }
    return (await this.save<{ id: string }>(entity, row)).id
  }

  private save<T extends object>(entity: string, row: DeepPartial<T>): Promise<T> {
    const repository = this.activeManager_.getRepository<T>(entity)
    return repository.save(repository.create(row))
  }
}
