import { OrderService as MedusaOrderService, type Order } from "@medusajs/medusa"
import type { TotalsContext } from "@medusajs/medusa/dist/types/orders"
import { In, Raw } from "typeorm"
import { currentActor } from "../../../../access/actor"
import { scoped } from "../../../../access/scope"
import { alsoMatching, idOf } from "../../../../platform/database/selectors"
import { Uses } from "../../../../platform/uses"
import type { OrderQueue } from "../../../../types/queues"
import { OrderShare } from "../../models/order-share"
import { IN_QUEUE, matching } from "../../queues"
import { totalsWithShare } from "../../share-totals"
import type PurchaseService from "../purchase"

type ListArguments = Parameters<MedusaOrderService["listAndCount"]>
type Wanted = string[] | TotalsContext | undefined

const isTotal = ([field]: [string, unknown]): boolean => /total$|^refundable/.test(field)

const totalsOf = (record?: object): object =>
  Object.fromEntries(Object.entries(record ?? {}).filter(isTotal))

/** The reading half of the order service: who lists which orders, and a split order's totals. */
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
    const mayBePart = order.id && order.parent_order_id !== null
    const share =
      mayBePart && (await this.activeManager_.findOneBy(OrderShare, { order_id: order.id }))
    return this.addTotals(order, wanted, share || undefined)
  }

  /** Medusa adds up each order by itself. Putting that off lets one statement load all shares. */
  private async listWithTotals(...request: ListArguments): Promise<[Order[], number]> {
    let wanted: Wanted
    const lister = this.withTransaction(this.activeManager_)
    lister.decorateTotals = async (order, fields) => ((wanted = fields), order)
    const [orders, count] = await super.listAndCount.apply(lister, request)

    const shares = await this.activeManager_.findBy(OrderShare, { order_id: In(orders.map(idOf)) })
    const shareOf = new Map(shares.map((share) => [share.order_id, share]))
    await Promise.all(orders.map((order) => this.addTotals(order, wanted, shareOf.get(order.id))))
    return [orders, count]
  }

  /** A store order has a share, and no other order does. */
  private async addTotals(order: Order, wanted: Wanted, share?: OrderShare): Promise<Order> {
    const isOurs =
      share ||
      order.children?.length ||
      (order.id &&
        Array.isArray(wanted) &&
        (await this.purchaseService.placeOf(order.id)).kind !== "plain")
    if (!isOurs) return super.decorateTotals(order, wanted as TotalsContext)

    // Given a list of fields, Medusa takes an older path, which rounds otherwise, and
    // finds no total for a sample order.
    await super.decorateTotals(order, Array.isArray(wanted) ? {} : wanted)
    if (share) Object.assign(order, totalsWithShare(order, share))
    // Medusa adds up twice an order that was asked for with fields of totals.
    else if (order.children?.some(({ total }) => total === undefined))
      await this.decorateChildren(order.id, order.children)
    return order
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
