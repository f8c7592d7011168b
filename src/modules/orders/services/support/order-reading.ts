import { OrderService as MedusaOrderService, type Order } from "@medusajs/medusa"
import type { TotalsContext } from "@medusajs/medusa/dist/types/orders"
import { Raw } from "typeorm"
import { currentActor } from "../../../../access/actor"
import { scoped } from "../../../../access/scope"
import { one } from "../../../../platform/database/json-sql"
import { alsoMatching, idOf } from "../../../../platform/database/selectors"
import { Uses } from "../../../../platform/uses"
import type { OrderQueue } from "../../../../types/queues"
import type { OrderShare } from "../../models/order-share"
import { amountsOfOrder, applyAmounts, type OrderAmounts } from "../../order-amounts"
import { IN_QUEUE, matching } from "../../queues"
import type PurchaseService from "../purchase"

type ListArguments = Parameters<MedusaOrderService["listAndCount"]>
type Wanted = string[] | TotalsContext | undefined

/** Both are null for an order that is still being placed. An earlier order gets its amounts soon after an upgrade. */
interface Stored {
  id: string
  amounts: OrderAmounts | null
  share: Pick<OrderShare, "paid" | "gift_card_total" | "gift_card_tax_total"> | null
  restored: number | null
}

const STORED = `
  SELECT id, ${one("SELECT totals, lines FROM markethall_order_amounts WHERE order_id = id")} AS amounts,
    ${one("SELECT paid, gift_card_total, gift_card_tax_total FROM order_share WHERE order_id = id")} AS share,
    (SELECT sum(gift_card_refunded)::int FROM order_share JOIN "order" part ON part.id = order_id
     WHERE part.id = asked.id OR part.parent_order_id = asked.id) AS restored
  FROM unnest($1::varchar[]) asked (id)`

const isTotal = ([field]: [string, unknown]): boolean => /total$|^refundable/.test(field)

const totalsOf = (record?: object): object =>
  Object.fromEntries(Object.entries(record ?? {}).filter(isTotal))

/** The reading half of the order service: who lists which orders, and their totals. */
export abstract class OrderReadingService extends MedusaOrderService {
  @Uses() protected readonly purchaseService!: PurchaseService

  /** Shoppers and super-admins list purchases. Naming a store, a number or a queue finds store orders. */
  override listAndCount(
    ...[{ q = "", ...given }, config]: ListArguments
  ): Promise<[Order[], number]> {
    const { kind } = currentActor()
    const { queue, ...selector } = given as typeof given & { queue?: OrderQueue }
    const namesParts = ["id", "store_id", "parent_order_id"].some((key) =>
      Reflect.get(selector, key),
    )
    const wantsParts = namesParts || /^#?\d+$/.test(q.trim()) || (queue && queue !== "unpaid")
    const purchasesOnly = kind === "visitor" || (kind === "super-admin" && !wantsParts)
    const where = purchasesOnly ? { ...selector, parent_order_id: null } : scoped(selector)
    if (!q.trim() && !queue) return this.listWithTotals(where, config)

    const [isFound, parameters] = q.trim() ? matching(q) : ["true", {}]
    const isWanted = Raw(
      (id) =>
        `EXISTS (SELECT 1 FROM "order" it WHERE it.id = ${id} AND ${isFound} AND ${queue ? IN_QUEUE[queue] : "true"})`,
      parameters,
    )
    return this.listWithTotals(alsoMatching(where, "id", isWanted), config)
  }

  override async decorateTotals(order: Order, wanted?: Wanted): Promise<Order> {
    const [stored]: Stored[] = await this.activeManager_.query(STORED, [[order.id]])
    return this.addTotals(order, wanted, stored)
  }

  /** Medusa adds up each order by itself. Putting that off lets one statement load what is stored of all. */
  private async listWithTotals(...request: ListArguments): Promise<[Order[], number]> {
    let wanted: Wanted
    const lister = this.withTransaction(this.activeManager_)
    lister.decorateTotals = async (order, fields) => ((wanted = fields), order)
    const [orders, count] = await super.listAndCount.apply(lister, request)

    const stored: Stored[] = await this.activeManager_.query(STORED, [orders.map(idOf)])
    const storedOf = new Map(stored.map((each) => [each.id, each]))
    await Promise.all(orders.map((order) => this.addTotals(order, wanted, storedOf.get(order.id))))
    return [orders, count]
  }

  private async addTotals(order: Order, wanted: Wanted, stored?: Stored): Promise<Order> {
    await this.addMedusasTotals(order, wanted)
    const { amounts, share, restored } = stored ?? {}
    if (amounts) applyAmounts(order, amounts)
    else if (share) applyAmounts(order, amountsOfOrder(order, share))
    if (restored) order.gift_card_refunded_total = restored
    // A store order has no payment of its own.
    if (share && !order.payments?.length) {
      order.paid_total = share.paid
      order.refundable_amount = share.paid - order.refunded_total
    }
    // Medusa adds up twice an order that was asked for with fields of totals.
    if (order.children?.some(({ total }) => total === undefined))
      await this.decorateChildren(order.id, order.children)
    return order
  }

  /**
   * Given a list of fields, Medusa takes an older path, which rounds otherwise, and finds no total for
   * a sample order. Unless it is asked for the returnable items, it lowers the quantities of replacements.
   */
  private async addMedusasTotals(order: Order, wanted: Wanted): Promise<void> {
    if (!Array.isArray(wanted)) return void (await super.decorateTotals(order, wanted))
    await super.decorateTotals(order, wanted.length ? { includes: { returnable_items: true } } : {})
    order.returnable_items = undefined
  }

  /** The children come with the relations that were asked for, which need not be enough to add up. */
  private async decorateChildren(parent_order_id: string, children: Order[]): Promise<void> {
    const [whole] = await this.listWithTotals({ parent_order_id }, { select: ["id"] })
    children.sort((a, b) => a.id.localeCompare(b.id))
    for (const child of children) {
      const source = whole.find(({ id }) => id === child.id)
      Object.assign(child, totalsOf(source))
      for (const line of child.items ?? []) {
        Object.assign(line, totalsOf(source?.items.find(({ id }) => id === line.id)))
      }
    }
  }
}
