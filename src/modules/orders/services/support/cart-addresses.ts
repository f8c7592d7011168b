import type { Address, Cart, CartService, Customer } from "@medusajs/medusa"
import type { CartCreateProps } from "@medusajs/medusa/dist/types/cart"
import { isFreeFor } from "../../../../access/addresses"
import { CartReadingService } from "./cart-reading"

type Change = Parameters<CartService["updateShippingAddress_"]>

const NOT_COPIED = {
  id: undefined,
  customer_id: null,
  created_at: undefined,
  updated_at: undefined,
}

/** A cart's addresses are its own rows, so that no edit of an address book or an order reaches them. */
export abstract class CartAddressService extends CartReadingService {
  override create(data: CartCreateProps): Promise<Cart> {
    return this.atomicPhase_(async () => {
      const { shipping_address_id, billing_address_id } = data
      return super.create({
        ...data,
        shipping_address_id: shipping_address_id && (await this.ownRow(shipping_address_id)),
        billing_address_id: billing_address_id && (await this.ownRow(billing_address_id)),
      })
    })
  }

  protected override async updateShippingAddress_(...[cart, given, rows]: Change): Promise<void> {
    await super.updateShippingAddress_(cart, await this.own(given, cart), rows)
  }

  /** Medusa lets null remove the shipping address, and crashes on it here. */
  protected override async updateBillingAddress_(...[cart, given, rows]: Change): Promise<void> {
    if (given === null) Object.assign(cart, { billing_address: null })
    else await super.updateBillingAddress_(cart, await this.own(given, cart), rows)
  }

  /** Two carts that are given a new email address at once would each make its guest customer. */
  protected override async createOrFetchGuestCustomerFromEmail_(email: string): Promise<Customer> {
    const lock = "SELECT pg_advisory_xact_lock(hashtext('guest ' || lower($1)))"
    await this.activeManager_.query(lock, [email])
    return super.createOrFetchGuestCustomerFromEmail_(email)
  }

  private async own(given: Change[1], cart: Cart): Promise<Change[1]> {
    if (typeof given === "string") return this.ownRow(given, cart.id)
    if (!given || !("id" in given) || !given.id) return given
    const id = await this.ownRow(given.id, cart.id)
    return id === given.id ? given : { ...given, id, customer_id: null }
  }

  /** The address itself if nobody else has it, and otherwise a copy. */
  private async ownRow(id: string, cartId?: string): Promise<string> {
    const [taken] = await this.activeManager_.query(
      `SELECT 1 FROM address WHERE id = $1 AND deleted_at IS NULL AND NOT ${isFreeFor("$2")}`,
      [id, cartId],
    )
    if (!taken) return id
    const addresses = this.activeManager_.getRepository<Address>("Address")
    const original = await addresses.findOneByOrFail({ id })
    return (await addresses.save(addresses.create({ ...original, ...NOT_COPIED }))).id
  }
}
