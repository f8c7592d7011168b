import type { GiftCardTransaction } from "@medusajs/medusa"
import { In, type EntityManager } from "typeorm"
import { allocate, sumOf } from "../../../platform/amounts/allocate"
import type { Part, Purchase } from "./purchases"

/** Puts some of an order's gift-card share back, on each card in proportion to what it still pays. */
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
    // Medusa disables a card when it is used up. One that a person disabled stays so.
    await manager.query(
      `UPDATE gift_card SET is_disabled = is_disabled AND balance > 0, balance = balance + $2
         WHERE id = $1`,
      [key.gift_card_id, amount],
    )
  }
}

/** Its data is the purchase's `id`, the `amount` and `no_notification`. */
export const GIFT_CARDS_RESTORED = "order.gift_cards_restored"
