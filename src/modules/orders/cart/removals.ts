// A cart remembers what was taken out of it without the shopper asking, until a storefront has told
// the shopper.
import type { EntityManager } from "typeorm"
import { newId } from "../../../platform/database/ids"
import { LIMITS } from "../../../platform/settings/limits"
import type { CartRemoval } from "../../../types/storefront-orders"
import type { Quote } from "../quote/quote"

export type NewRemoval = Pick<CartRemoval, "kind" | "name" | "reason">

/** A completed cart has none, because its id must not give away a gift card's code. */
export async function removalsOf(manager: EntityManager, cartId: string): Promise<CartRemoval[]> {
  const [cart] = await manager.query(
    "SELECT markethall_removals FROM cart WHERE id = $1 AND completed_at IS NULL",
    [cartId],
  )
  return cart?.markethall_removals ?? []
}

async function write(manager: EntityManager, cartId: string, all: CartRemoval[]): Promise<void> {
  await manager.query("UPDATE cart SET markethall_removals = $2 WHERE id = $1", [
    cartId,
    all.length ? JSON.stringify(all.slice(-LIMITS.cartRemovals)) : null,
  ])
}

/** The caller holds the cart's lock. */
export async function recordRemovals(
  manager: EntityManager,
  cartId: string,
  removals: NewRemoval[],
  country_code: string | null = null,
): Promise<void> {
  if (!removals.length) return
  const added = removals.map(({ kind, name, reason }) => ({
    id: newId("removal"),
    kind,
    name: name.slice(0, LIMITS.removalName).toWellFormed(),
    reason,
    country_code,
  }))
  await write(manager, cartId, [...(await removalsOf(manager, cartId)), ...added])
}

/** Forgets the removals up to and including `lastId`. The caller holds the cart's lock. */
export async function dismissRemovals(
  manager: EntityManager,
  cartId: string,
  lastId: string,
): Promise<CartRemoval[]> {
  const all = await removalsOf(manager, cartId)
  const left = all.slice(all.findIndex(({ id }) => id === lastId) + 1)
  if (left.length < all.length) await write(manager, cartId, left)
  return left
}

/**
 * What a quote has taken out. A method is left out if the shopper never chose it, or has removed
 * the last line that it ships.
 */
export const removalsIn = ({ lapses, facts }: Quote): NewRemoval[] =>
  lapses.flatMap(({ kind, id, refusal: { reason } }) => {
    const method = facts.methods.find((each) => each.id === id)
    if (method?.is_default_choice || reason === "shipping_option_has_no_items") return []
    const code = [...facts.codes, ...facts.cards].find((each) => each.id === id)?.code
    return { kind, reason, name: method?.option.name ?? code ?? "" }
  })

/** A cart's codes and gift cards, as the removals that a move to another region would make of them. */
export const codesAsRemovals = (manager: EntityManager, cartId: string): Promise<NewRemoval[]> =>
  manager.query(
    `SELECT 'code' AS kind, code AS name, 'discount_not_in_region' AS reason
     FROM cart_discounts JOIN discount ON discount.id = discount_id WHERE cart_id = $1
     UNION ALL SELECT 'card', code, 'gift_card_not_in_region'
     FROM cart_gift_cards JOIN gift_card ON gift_card.id = gift_card_id WHERE cart_id = $1`,
    [cartId],
  )
