import { type LineItem, type Order, type OrderService, type ShippingMethod } from "@medusajs/medusa"
import { sumOf } from "../../../platform/amounts/allocate"
import { insertRows } from "../../../platform/database/bulk"
import { newId } from "../../../platform/database/ids"
import { insertLater } from "../../../platform/database/records/write"
import { sendLater } from "../../../platform/database/transactions"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { storeIdOf } from "../../../services/support/vendor-lines"
import { type CommissionTerms, orderHooks } from "../hooks"
import type { Settlement } from "../models/settlement"
import type { Quote } from "../quote/quote"
import { fundingOfMethod, ships } from "../quote/shipping"
import { termsOf, type Sold } from "../settlement/sale"
import { shareOut, type Part } from "../settlement/shares"
import { type Copies, copyAddress, copyContents } from "./support/order-copies"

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

type LineTerms = CommissionTerms & { item_id: string }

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
    const portions = portionsOf(purchase)
    const whole = {
      paid: purchase.paid_total,
      gift_card_total: purchase.gift_card_total,
      gift_card_tax_total: purchase.gift_card_tax_total,
      giftCardsTaxable: purchase.region.gift_cards_taxable,
    }
    const shares = shareOut(whole, portions.map(amountsOf))

    const orders = await this.createStoreOrders(purchase, portions)
    const copies = await copyContents(
      manager,
      portions.map((portion, index) => ({ ...portion, order_id: orders[index].id })),
    )

    const settlements: Partial<Settlement>[] = []
    const commissions: LineTerms[] = []
    for (const [index, portion] of portions.entries()) {
      const { sold, lineCommissions } = await this.fixTerms(portion, copies, quote)
      const withholdsTax = Boolean(portion.vendorId) && settings().marketplaceKeepsTax
      const terms = termsOf(sold, shares[index], withholdsTax)
      settlements.push(...terms.map((each) => ({ ...each, order_id: orders[index].id })))
      if (portion.vendorId) commissions.push(...lineCommissions)
    }
    const kept = orders.map(({ id }, index) => ({
      ...shares[index],
      order_id: id,
      gift_card_refunded: 0,
    }))
    await sendLater(async () => {
      await insertRows(manager, "order_share", kept)
      await insertRows(manager, "line_commission", commissions)
    })
    // Awaited, so that all of the above stands before a hook hears of it.
    await insertRows(manager, "settlement", settlements)

    for (const { id, store_id } of orders) {
      const placed = { id, store_id: store_id ?? "", parent_order_id: purchase.id }
      await orderHooks.storeOrderPlaced.run(this, placed)
      await this.emit(OrderSplitService.Events.PLACED, {
        ...placed,
        no_notification: purchase.no_notification,
      })
    }
  }

  private async createStoreOrders(purchase: Order, portions: Portion[]): Promise<Order[]> {
    const manager = this.activeManager_
    const { email, customer_id, region_id, currency_code, sales_channel_id } = purchase
    const shipping = await copyAddress(manager, purchase.shipping_address, portions.length)
    const billing = await copyAddress(manager, purchase.billing_address, portions.length)
    const repository = manager.getRepository<Order>("Order")
    // Store orders are listed by id, and ids of one millisecond come in no order.
    const ids = portions.map(() => newId("order")).sort()
    const orders: Order[] = []
    for (const [index, { vendorId }] of portions.entries()) {
      const store_id = vendorId ?? (await this.storeService.retrieveDefault()).id
      orders.push(
        repository.create({
          ...{ email, customer_id, region_id, currency_code, sales_channel_id, store_id },
          id: ids[index],
          parent_order_id: purchase.id,
          payment_status: purchase.payment_status,
          no_notification: purchase.no_notification,
          shipping_address_id: shipping[index],
          billing_address_id: billing[index],
        }),
      )
    }
    const codes = orders.flatMap(({ id: order_id, store_id }) =>
      purchase.discounts.flatMap((code) =>
        code.store_id === store_id ? { order_id, discount_id: code.id } : [],
      ),
    )
    await insertLater(repository, orders)
    await sendLater(() => insertRows(manager, "order_discounts", codes))
    return orders
  }

  /** Works out funding and commission by today's rules. */
  private async fixTerms(
    { lines, methods }: Portion,
    copies: Copies,
    quote: Quote,
  ): Promise<{ sold: Sold[]; lineCommissions: LineTerms[] }> {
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

    const sold = [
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
    const lineCommissions = goods.map(({ line, commission }) => ({
      ...commission,
      item_id: copies[line.id],
    }))
    return { sold, lineCommissions }
  }
}
