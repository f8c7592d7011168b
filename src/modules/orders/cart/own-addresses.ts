// A cart's addresses are its own rows, so that no edit of an address book or an order reaches them.
import type { Address, CartService } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { isFreeFor } from "../../../access/addresses"

type GivenAddress = Parameters<CartService["updateShippingAddress_"]>[1]

const NOT_COPIED = {
  id: undefined,
  customer_id: null,
  created_at: undefined,
  updated_at: undefined,
}

/** The address's id if no other record uses the address, and otherwise the id of a copy. */
export async function ownAddressId(
  manager: EntityManager,
  id: string,
  cartId?: string,
): Promise<string> {
  const [taken] = await manager.query(
    `SELECT 1 FROM address WHERE id = $1 AND deleted_at IS NULL AND NOT ${isFreeFor("$2")}`,
    [id, cartId],
  )
  if (!taken) return id
  const addresses = manager.getRepository<Address>("Address")
  const original = await addresses.findOneByOrFail({ id })
  return (await addresses.save(addresses.create({ ...original, ...NOT_COPIED }))).id
}

export async function ownAddress(
  manager: EntityManager,
  given: GivenAddress,
  cartId: string,
): Promise<GivenAddress> {
  if (typeof given === "string") return ownAddressId(manager, given, cartId)
  if (!given || !("id" in given) || !given.id) return given
  const id = await ownAddressId(manager, given.id, cartId)
  return id === given.id ? given : { ...given, id, customer_id: null }
}
