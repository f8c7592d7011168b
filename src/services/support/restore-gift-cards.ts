import type { GiftCardTransaction } from "@medusajs/medusa"
import { In, type EntityManager } from "typeorm"
import { allocate, sumOf } from "../../money/allocate"
import type { Purchase, StoreOrder } from "../purchase"

/** Puts a canceled order's gift-card share back, on each card in proportion to what it still pays. */
export async function restoreGiftCards(
  manager: EntityManager,
  purchase: Purchase,
  order: StoreOrder,
): Promise<void> {
  if (!order.share.gift_card_total) return
  const transactions = manager.getRepository<GiftCardTransaction>("GiftCardTransaction")
  const all = await transactions.findBy({
    order_id: In([purchase.id, ...purchase.children.map(({ id }) => id)]),
  })
  const cards = [...new Set(all.map(({ gift_card_id }) => gift_card_id))].sort()
  const spent = cards.map((id) =>
    sumOf(all, (each) => (each.gift_card_id === id ? each.amount : 0)),
  )

  for (const [index, amount] of allocate(order.share.gift_card_total, spent).entries()) {
    if (!amount) continue
    const gift_card_id = cards[index]
    await transactions.save(
      transactions.create({ gift_card_id, order_id: order.id, amount: -amount }),
    )
    // Medusa disables a card when it is used up. One that a person disabled stays so.
    await manager.query(
      `UPDATE gift_card SET is_disabled = is_disabled AND balance > 0, balance = balance + $2
         WHERE id = $1`,
      [gift_card_id, amount],
    )
  }
}
