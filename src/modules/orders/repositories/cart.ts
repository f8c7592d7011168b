import type { Cart } from "@medusajs/medusa"
import { CartRepository as MedusaCartRepository } from "@medusajs/medusa/dist/repositories/cart"
import type { Repository, SaveOptions } from "typeorm"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"
import { readWithRelations } from "../../../platform/database/records/read"
import { isDirect } from "../../../platform/database/records/support"
import { saveDirectly } from "../../../platform/database/records/write"
import { unchangedListsOf } from "../cart/unchanged-lists"

type FindArguments = Parameters<typeof MedusaCartRepository.findWithRelations>

/** Those to one record, which the cart's row names. */
const KEYED = ["region", "customer", "payment", "shipping_address", "billing_address"] as const

/** A cart that comes with none of its lists is one row, and at most a new address. Returns false for any other. */
async function saveByKeys(
  { manager, metadata }: Repository<Cart>,
  cart: Partial<Cart>,
): Promise<boolean> {
  const isKeyed = ({ propertyName }: { propertyName: string }): boolean =>
    Reflect.get(cart, propertyName) === undefined || KEYED.some((name) => name === propertyName)
  if (!isDirect(metadata) || !metadata.relations.every(isKeyed)) return false
  for (const address of [cart.shipping_address, cart.billing_address])
    if (address && !address.id) await manager.save("Address", address)

  const row = Object.assign(metadata.create(), cart)
  for (const name of KEYED) {
    const [related, key] = [cart[name], `${name}_id` as const]
    // TypeORM would find out whether it is stored yet, or which of the two has changed.
    if (related ? !related.created_at : related === null && cart[key]) return false
    if (related) row[key] = related.id
    delete row[name]
  }
  // Medusa's own listener only names the sales channel a second time.
  return (await saveDirectly(manager, metadata, [row], 1)) && Boolean(Object.assign(cart, row))
}

export default withDirectStatements(MedusaCartRepository).extend({
  async save<T extends Partial<Cart>>(cart: T | T[], options?: SaveOptions): Promise<T | T[]> {
    const lists = Array.isArray(cart) ? {} : unchangedListsOf(cart)
    for (const name of Object.keys(lists)) Reflect.deleteProperty(cart, name)
    if (options || Array.isArray(cart) || !(await saveByKeys(this, cart)))
      await this.manager.save(this.metadata.target, cart as T, options)
    return Object.assign(cart, lists)
  },

  /**
   * Medusa takes a statement for each relation, some thirty times in a checkout. And for a cart that
   * does not exist, it writes `IN ()`, which is not SQL.
   */
  async findWithRelations(...[relations = {}, options]: FindArguments): Promise<Cart[]> {
    const carts = await readWithRelations<Cart>(this, {
      ...options,
      relations,
      loadEagerRelations: false,
    })
    if (carts) return carts.map((cart) => ({ ...cart }) as Cart)
    return (await this.find(options)).length
      ? MedusaCartRepository.findWithRelations.call(this, relations, options)
      : []
  },
})
