import type { GiftCardTransaction } from "@medusajs/medusa"
import { In, type EntityManager } from "typeorm"
import { allocate, sumOf } from "../../../platform/amounts/allocate"
import type { Part, Purchase } from "./purchases"

/**
 * Restores `total` to the gift cards that paid for an order, in proportion to how much of each card
 * is still spent.
 */
export async function restoreGiftCards(
  manager: EntityManager,
  purchase: Purchase,
  order: Part,
  total: number,
): Promise<void> {
  const transactions = manager.getRepository<GiftCardTransaction>("GiftCardTransaction")
  const all = await transactions.findBy({
    order_id: In([purchase.id, ...purchase.parts.map(({ id }) => id)]),
  })
  const cards = [...new Set(all.map(({ gift_card_id }) => gift_card_id))].sort()
  const spent = cards.map((id) =>
    sumOf(all, (each) => (each.gift_card_id === id ? each.amount : 0)),
  )

  for (const [index, amount] of allocate(total, spent).entries()) {
    if (!amount) continue
    // Medusa allows one transaction for each card and order.
    const key = { gift_card_id: cards[index], order_id: order.id }
    const { affected } = await transactions.decrement(key, "amount", amount)
    if (!affected) await transactions.save(transactions.create({ ...key, amount: -amount }))
    // Medusa disables a card when it is used up, so that card is enabled again. A card that a
    // person disabled stays disabled.
    await manager.query(
      `UPDATE gift_card SET is_disabled = is_disabled AND balance > 0, balance = balance + $2
         WHERE id = $1`,
      [key.gift_card_id, amount],
    )
  }
}

/** The event's data has the purchase's `id`, the `amount` and `no_notification`. */
export const GIFT_CARDS_RESTORED = "order.gift_cards_restored"
