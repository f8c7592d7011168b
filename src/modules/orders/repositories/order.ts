import type { Order } from "@medusajs/medusa"
import { OrderRepository as MedusaOrderRepository } from "@medusajs/medusa/dist/repositories/order"
import { In, type Repository, type SaveOptions } from "typeorm"

type FindArguments = Parameters<typeof MedusaOrderRepository.findWithRelations>

const isLive = ({ deleted_at }: { deleted_at: Date | null }): boolean => !deleted_at

/** Those of the named relations that are lists, and are empty for all of these orders. */
async function emptyLists(
  orders: Repository<Order>,
  ids: string[],
  names: string[],
): Promise<string[]> {
  const probes = orders.metadata.relations
    .filter(({ propertyName }) => names.includes(propertyName))
    .filter(({ isOneToMany, isManyToManyOwner }) => isOneToMany || isManyToManyOwner)
    .map((relation) => {
      const [key] = (relation.isOwning ? relation : relation.inverseRelation)?.joinColumns ?? []
      const rows = `SELECT 1 FROM "${key.entityMetadata.tableName}" WHERE "${key.databaseName}" = ANY($1)`
      return `EXISTS (${rows}) AS "${relation.propertyName}"`
    })
  if (probes.length < 3) return []
  const [found] = await orders.query(`SELECT ${probes.join(", ")}`, [ids])
  return Object.keys(found).filter((name) => !found[name])
}

export default MedusaOrderRepository.extend({
  /**
   * An order is loaded with its deleted codes and gift cards. TypeORM overlooks their links, and
   * would insert them again.
   */
  async save<T extends Partial<Order>>(order: T | T[], options?: SaveOptions): Promise<T | T[]> {
    const orders = [order].flat() as T[]
    const whole = orders.map(({ discounts, gift_cards }) => ({ discounts, gift_cards }))
    for (const each of orders) {
      each.discounts &&= each.discounts.filter(isLive)
      each.gift_cards &&= each.gift_cards.filter(isLive)
    }
    await this.manager.save(this.metadata.target, orders, options)
    for (const [index, each] of orders.entries()) {
      each.discounts &&= whole[index].discounts
      each.gift_cards &&= whole[index].gift_cards
    }
    return order
  },

  /** Medusa takes a wide join for each relation. Few orders have swaps, claims, refunds or codes. */
  async findWithRelations(...[relations = {}, options]: FindArguments): Promise<Order[]> {
    const orders = await this.find(options)
    if (!orders.length) return []
    const ids = orders.map(({ id }) => id)
    const empty = await emptyLists(this, ids, Object.keys(relations))
    const rest = Object.entries(relations).filter(([name]) => !empty.includes(name))
    const loaded = rest.length
      ? await MedusaOrderRepository.findWithRelations.call(this, Object.fromEntries(rest), {
          select: ["id"],
          where: { id: In(ids) },
        })
      : []
    const byId = new Map(loaded.map((order) => [order.id, order]))
    return orders.map(
      (order) =>
        ({
          ...order,
          ...Object.fromEntries(empty.map((name) => [name, []])),
          ...byId.get(order.id),
        }) as Order,
    )
  },
})
