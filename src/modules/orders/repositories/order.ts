import type { Order } from "@medusajs/medusa"
import { OrderRepository as MedusaOrderRepository } from "@medusajs/medusa/dist/repositories/order"
import type { SaveOptions } from "typeorm"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"
import { readWithRelations } from "../../../platform/database/records/read"
import { declareBoundedRelations } from "../../../platform/database/records/relations"

type FindArguments = Parameters<typeof MedusaOrderRepository.findWithRelations>

const isLive = ({ deleted_at }: { deleted_at: Date | null }): boolean => !deleted_at

/** An order keeps these, also when they are deleted. */
const KEPT = ["items", "region", "discounts", "shipping_methods"]

const MOSTLY_EMPTY = ["swaps", "claims", "returns"]

// These are the relations of carts too.
declareBoundedRelations(
  `additional_items adjustments billing_address claims commission countries currency customer discounts
  fulfillment_providers fulfillments gift_card gift_card_transactions gift_cards items payment payment_providers
  payment_sessions payments product refunds region return_order returns rule sales_channel shipping_address
  shipping_methods shipping_option swaps tax_lines tax_rates tracking_links variant`.split(/\s+/),
  ["children"],
)

export default withDirectStatements(MedusaOrderRepository).extend({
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

  /** Medusa takes a wide join for each relation. */
  async findWithRelations(...[relations = {}, options]: FindArguments): Promise<Order[]> {
    const orders = options?.withDeleted
      ? undefined
      : await readWithRelations<Order>(this, {
          ...options,
          relations,
          withDeleted: KEPT,
          mostlyEmpty: MOSTLY_EMPTY,
        })
    return (
      orders?.map((order) => ({ ...order }) as Order) ??
      MedusaOrderRepository.findWithRelations.call(this, relations, options)
    )
  },
})
