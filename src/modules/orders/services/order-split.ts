import type { OrderService } from "@medusajs/medusa"
import type { Address, LineItem, Order, ShippingMethod } from "@medusajs/medusa"
import type { DeepPartial } from "typeorm"
import { sumOf } from "../../../platform/amounts/allocate"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { storeIdOf } from "../../../services/support/vendor-lines"
import { orderHooks } from "../hooks"
import { LineCommission } from "../models/line-commission"
import { OrderShare } from "../models/order-share"
import { Settlement } from "../models/settlement"
import type { Quote } from "../quote/quote"
import { fundingOfMethod, ships } from "../quote/shipping"
import { termsOf, type Sold } from "../settlement/sale"
import { shareOut, type Part } from "../settlement/shares"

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

/** The ids of a store order's lines and methods, by those of the purchase's. */
type Copies = Record<string, string>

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

/** Makes a purchase's store orders, in the transaction that makes the purchase. */
export default class OrderSplitService extends BaseService {
  static readonly Events = { PLACED: "store_order.placed" }
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly storeService!: StoreService

  async split(purchaseId: string, quote: Quote): Promise<void> {
    const manager = this.activeManager_
    const purchase = await this.orderService.retrieveWithTotals(purchaseId, {
      relations: [...RELATIONS],
    })
    const marketplace = await this.storeService.retrieveDefault()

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
      const { id, copies } = await this.createStoreOrder(purchase, portion, store_id)
      await manager.insert(OrderShare, { ...shares[index], order_id: id, gift_card_refunded: 0 })
      const sold = await this.freezeTerms(portion, copies, quote)
      const withholdsTax = Boolean(portion.vendorId) && settings().marketplaceKeepsTax
      await manager.insert(
        Settlement,
        termsOf(sold, shares[index], withholdsTax).map((terms) => ({ ...terms, order_id: id })),
      )
      const placed = { id, store_id, parent_order_id: purchase.id }
      await orderHooks.storeOrderPlaced.run(this, placed)
      await this.emit(OrderSplitService.Events.PLACED, {
        ...placed,
        no_notification: purchase.no_notification,
      })
    }
  }

  private async createStoreOrder(
    purchase: Order,
    { lines, methods }: Portion,
    store_id: string,
  ): Promise<{ id: string; copies: Copies }> {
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

    const copies: Copies = {}
    for (const line of lines) {
      const own = { order_id: order.id, cart_id: null, parent_item_id: line.id }
      const item_id = (copies[line.id] = await this.copy("LineItem", line, own))
      for (const tax of line.tax_lines) await this.copy("LineItemTaxLine", tax, { item_id })
      for (const cut of line.adjustments) await this.copy("LineItemAdjustment", cut, { item_id })
    }
    for (const method of methods) {
      const own = { order_id: order.id, cart_id: null }
      const shipping_method_id = (copies[method.id] = await this.copy(
        "ShippingMethod",
        method,
        own,
      ))
      for (const tax of method.tax_lines) {
        await this.copy("ShippingMethodTaxLine", tax, { shipping_method_id })
      }
    }
    return { id: order.id, copies }
  }

  /** Works out funding and commission by today's rules, and writes each line's commission beside its copy. */
  private async freezeTerms(
    { lines, methods }: Portion,
    copies: Copies,
    quote: Quote,
  ): Promise<Sold[]> {
    const manager = this.activeManager_
    const { currency_code } = quote.facts.region
    const funding = quote.codes.filter(({ store_id }) => !store_id).map(({ id }) => id)
    const amounts = (each: LineItem | ShippingMethod): Pick<Sold, "id" | "total" | "tax"> => ({
      id: copies[each.id],
      total: each.total ?? 0,
      tax: each.tax_total ?? 0,
    })

    const goods = lines.map((line) => {
      const funded = sumOf(line.adjustments, (cut) =>
        funding.includes(cut.discount_id) ? cut.amount : 0,
      )
      const base = (line.subtotal ?? 0) - (line.discount_total ?? 0) + funded
      return { line, funded, commission: { rule_id: null, rate: 0, fixed_fee: 0, base, amount: 0 } }
    })
    const shipping = methods.map((method) => {
      const quoted = quote.methods.find(({ facts }) => facts.id === method.id)
      if (!quoted) throw new Error(`The shipping method ${method.id} has not been quoted`)
      const funded = fundingOfMethod(quoted)
      const ids = quote.facts.lines.filter((line) => ships(quoted.facts, line)).map(({ id }) => id)
      const shipped = goods.filter(({ line }) => ids.includes(line.id))
      return {
        method,
        funded,
        base: (method.subtotal ?? 0) + funded,
        lines: shipped,
        commission: 0,
      }
    })
    await orderHooks.commissionFixing.run(this, { currency_code, lines: goods, shipping })

    for (const { line, commission } of goods) {
      if (storeIdOf(line))
        await manager.insert(LineCommission, { ...commission, item_id: copies[line.id] })
    }
    return [
      ...goods.map(({ line, funded, commission }) => ({
        ...amounts(line),
        quantity: line.quantity,
        funded,
        commission: commission.amount,
      })),
      ...shipping.map(({ method, funded, commission }) => ({
        ...amounts(method),
        quantity: 0,
        funded,
        commission,
      })),
    ]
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
