import { type LineItem, type Order, type OrderService, type ShippingMethod } from "@medusajs/medusa"
import { sumOf } from "../../../platform/amounts/allocate"
import { insertRows } from "../../../platform/database/bulk"
import { newId } from "../../../platform/database/ids"
import { insertRecords } from "../../../platform/database/records/write"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { storeIdOf } from "../../../services/support/vendor-lines"
import { type CommissionTerms, orderHooks } from "../hooks"
import { amountsOfOrder, storeAmounts } from "../checkout/order-amounts"
import type { Quote } from "../quote/quote"
import { fundingOfMethod, ships } from "../quote/shipping"
import { withInvoiced } from "../settlement/invoiced"
import { priceOf, settlementsOf, type Sold } from "../settlement/sale"
import { shareOut, type Payable } from "../settlement/shares"
import { copyAddress, copyContents } from "../checkout/order-copies"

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

const payableOf = ({ lines, methods }: Portion): Payable => ({
  net:
    sumOf(lines, (line) => (line.subtotal ?? 0) - (line.discount_total ?? 0)) +
    sumOf(methods, (method) => method.subtotal),
  tax: sumOf([...lines, ...methods], (each) => each.tax_total),
})

/** A part that has yet to be settled. Its portion has the purchase's lines, of which a store order has copies. */
interface NewPart {
  order: Order
  portion: Portion
  idIn(purchaseLineId: string): string
}

/** Divides a purchase into its parts and settles each, in the transaction that makes the purchase. */
export default class OrderSplitService extends BaseService {
  static readonly Events = { PLACED: "store_order.placed" } as const
  @Uses() protected readonly orderService!: Pick<OrderService, "retrieveWithTotals">
  @Uses() protected readonly storeService!: StoreService

  async split(purchaseId: string, quote: Quote): Promise<void> {
    const purchase = await this.orderService.retrieveWithTotals(purchaseId, {
      relations: [...RELATIONS],
    })
    const parts = await this.divide(purchase)
    await this.settle(purchase, parts, quote)

    for (const { order } of parts) {
      const store_id = order.store_id ?? (await this.storeService.retrieveDefault()).id
      const placed = { id: order.id, store_id, parent_order_id: purchase.id }
      await orderHooks.storeOrderPlaced.run(this, placed)
      if (order === purchase) continue
      await this.emit(OrderSplitService.Events.PLACED, {
        ...placed,
        no_notification: purchase.no_notification,
      })
    }
  }

  /** A purchase of the marketplace's own goods alone is its own part. Any other gets a store order for each store. */
  private async divide(purchase: Order): Promise<NewPart[]> {
    const portions = portionsOf(purchase)
    if (!portions.some(({ vendorId }) => vendorId)) {
      const portion = { ...portions[0], methods: purchase.shipping_methods }
      return [{ order: purchase, portion, idIn: (id) => id }]
    }
    const orders = await this.createStoreOrders(purchase, portions)
    const copies = await copyContents(
      this.activeManager_,
      portions.map((portion, index) => ({ ...portion, order_id: orders[index].id })),
    )
    return portions.map((portion, index) => ({
      order: orders[index],
      portion,
      idIn: (id) => copies[id],
    }))
  }

  /** Stores the amounts, and gives each part its share of the payment and its settlements. */
  private async settle(purchase: Order, parts: NewPart[], quote: Quote): Promise<void> {
    const manager = this.activeManager_
    const whole = {
      paid: purchase.paid_total,
      gift_card_total: purchase.gift_card_total,
      gift_card_tax_total: purchase.gift_card_tax_total,
      giftCardsTaxable: purchase.region.gift_cards_taxable,
    }
    const shares = shareOut(
      whole,
      parts.map(({ portion }) => payableOf(portion)),
    ).map((share, index) => ({ ...share, order_id: parts[index].order.id, gift_card_refunded: 0 }))
    const amounts = new Map([[purchase.id, amountsOfOrder(purchase, purchase)]])
    const settlements: Record<string, unknown>[] = []
    const commissions: LineTerms[] = []
    for (const [index, part] of parts.entries()) {
      const [{ portion, idIn }, share] = [part, shares[index]]
      const inPart = <T extends { id: string }>(line: T): T => ({ ...line, id: idIn(line.id) })
      const contents = {
        items: portion.lines.map(inPart),
        shipping_methods: portion.methods.map(inPart),
      }
      amounts.set(share.order_id, amountsOfOrder(contents, share))

      const { sold, lineCommissions } = await this.fixTerms(part, quote)
      const withholdsTax = Boolean(portion.vendorId) && settings().marketplaceKeepsTax
      const terms = withInvoiced(
        settlementsOf(sold, share, withholdsTax),
        { ...share, refunded: 0 },
        false,
      )
      settlements.push(...terms.map((each) => ({ ...each, order_id: share.order_id })))
      if (portion.vendorId) commissions.push(...lineCommissions)
    }
    await storeAmounts(
      manager,
      [...amounts].map(([order_id, each]) => ({ order_id, ...each })),
    )
    await insertRows(manager, "order_share", shares)
    await insertRows(manager, "line_commission", commissions)
    await insertRows(manager, "settlement", settlements)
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
    await insertRecords(repository, orders)
    await insertRows(manager, "order_discounts", codes)
    return orders
  }

  /** Works out funding and commission by today's rules. */
  private async fixTerms(
    { portion: { lines, methods }, idIn }: NewPart,
    quote: Quote,
  ): Promise<{ sold: Sold[]; lineCommissions: LineTerms[] }> {
    const { currency_code } = quote.facts.region
    const funding = quote.codes.filter(({ store_id }) => !store_id).map(({ id }) => id)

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
        ...{ id: idIn(line.id), ...priceOf(line) },
        quantity: line.quantity,
        funded,
        commission: commission.amount,
      })),
      ...shipping.map(({ method, funded, commission }) => ({
        ...{ id: idIn(method.id), ...priceOf(method) },
        quantity: 0,
        funded,
        commission,
      })),
    ]
    const lineCommissions = goods.map(({ line, commission }) => ({
      ...commission,
      item_id: idIn(line.id),
    }))
    return { sold, lineCommissions }
  }
}
