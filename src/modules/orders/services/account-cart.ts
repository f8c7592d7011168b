import type { Cart } from "@medusajs/medusa"
import { LIMITS } from "../../../platform/settings/limits"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { recordRemovals, removalsOf, type NewRemoval } from "../cart/removals"
import type CartService from "./cart"

/** The open cart with lines that the customer `$1` changed last, other than the cart `$2`. */
const LATEST_CART = `
  SELECT cart.id FROM cart JOIN region ON region.id = region_id AND region.deleted_at IS NULL
  JOIN line_item line ON line.cart_id = cart.id
  WHERE customer_id = $1 AND cart.id IS DISTINCT FROM $2 AND type = 'default'
    AND completed_at IS NULL AND payment_authorized_at IS NULL AND cart.deleted_at IS NULL
  GROUP BY cart.id
  HAVING greatest(cart.updated_at, max(line.updated_at)) > now() - interval '${LIMITS.accountCartDays} days'
  ORDER BY greatest(cart.updated_at, max(line.updated_at)) DESC LIMIT 1`

// Each of these statements takes the account's cart as `$1`, and the guest's cart as `$2`.

const IS_SAME_LINE = `
  kept.cart_id = $1 AND added.cart_id = $2 AND kept.variant_id = added.variant_id
  AND kept.should_merge AND added.should_merge
  AND coalesce(kept.metadata, '{}') = coalesce(added.metadata, '{}')`

/** A cart holds one code from each store, so the guest's code replaces the account's. */
const DROP_RIVAL_CODES = `
  WITH dropped AS (
    DELETE FROM cart_discounts link USING discount kept, cart_discounts other, discount added
    WHERE link.cart_id = $1 AND kept.id = link.discount_id
      AND other.cart_id = $2 AND added.id = other.discount_id
      AND added.id <> kept.id AND added.store_id IS NOT DISTINCT FROM kept.store_id
    RETURNING kept.code)
  SELECT 'code' AS kind, code AS name, 'too_many_discounts' AS reason FROM dropped`

const MOVES = [
  // A shopper who saw an empty cart may have added the same goods again, so quantities are not added up.
  `UPDATE line_item kept SET quantity = greatest(kept.quantity, added.quantity)
   FROM line_item added WHERE ${IS_SAME_LINE}`,
  `UPDATE line_item added SET cart_id = $1
   WHERE cart_id = $2 AND NOT EXISTS (SELECT 1 FROM line_item kept WHERE ${IS_SAME_LINE})`,
  `INSERT INTO cart_discounts (cart_id, discount_id)
   SELECT $1, discount_id FROM cart_discounts WHERE cart_id = $2 ON CONFLICT DO NOTHING`,
  `INSERT INTO cart_gift_cards (cart_id, gift_card_id)
   SELECT $1, gift_card_id FROM cart_gift_cards WHERE cart_id = $2 ON CONFLICT DO NOTHING`,
]

const ADDRESS_FIELDS = [
  ...(["first_name", "last_name", "company", "phone", "address_1", "address_2"] as const),
  ...(["postal_code", "city", "province", "country_code"] as const),
]

/** A cart that is being paid must keep its lines, or the payment would be for nothing. */
const canBeMerged = (cart: Cart): boolean =>
  cart.type === "default" &&
  !cart.completed_at &&
  !cart.payment_authorized_at &&
  !cart.payment_sessions.some(({ is_selected }) => is_selected)

/** Brings an account's cart back when the customer signs in. */
export default class AccountCartService extends BaseService {
  @Uses() protected readonly cartService!: CartService

  /**
   * Returns the account's open cart, with the contents of the guest's cart moved into it. Returns
   * null if the shopper should go on with the cart that they have.
   */
  resume(
    customerId: string,
    guestCartId?: string,
  ): Promise<{ id: string; country_code: string | null } | null> {
    return this.atomicPhase_(async (manager) => {
      const [found] = await manager.query(LATEST_CART, [customerId, guestCartId ?? null])
      if (!found) return null
      const { id } = found
      for (const each of [id, guestCartId ?? []].flat().sort()) await this.cartService.lock(each)
      if ((await this.load(id)).completed_at) return null

      const guest = guestCartId ? await this.load(guestCartId) : undefined
      if (guest && !canBeMerged(guest)) return null
      if (guest) await this.merge(id, guest)
      return { id, country_code: (await this.load(id)).shipping_address?.country_code ?? null }
    })
  }

  private load(id: string): Promise<Cart> {
    return this.cartService.retrieve(id, { relations: ["shipping_address", "payment_sessions"] })
  }

  private async merge(id: string, guest: Cart): Promise<void> {
    const manager = this.activeManager_
    await this.moveTo(id, guest)
    const ids = [id, guest.id]
    const dropped: NewRemoval[] = await manager.query(DROP_RIVAL_CODES, ids)
    for (const statement of MOVES) await manager.query(statement, ids)
    const untold = await removalsOf(manager, guest.id)
    const country = guest.shipping_address?.country_code
    await recordRemovals(manager, id, [...untold, ...dropped], country)
    // The guest's cart keeps the lines that both carts had, so it must not come back at a later sign-in.
    await manager.update("Cart", guest.id, { customer_id: null })
    await this.cartService.reprice(id)
  }

  /**
   * Gives the account's cart the region and the address of the guest's cart. The account's address
   * stays if it is in the same country, and the guest has entered none.
   */
  private async moveTo(id: string, { region_id, shipping_address: address }: Cart): Promise<void> {
    const before = (await this.load(id)).shipping_address
    const isKept = !address?.address_1 && address?.country_code === before?.country_code
    if (!address || isKept) return void (await this.cartService.update(id, { region_id }))
    const copy = Object.fromEntries(ADDRESS_FIELDS.map((name) => [name, address[name]]))
    await this.cartService.update(id, { region_id, shipping_address: copy, billing_address: copy })
  }
}
