import type { Cart } from "@medusajs/medusa"
import { CartRepository as MedusaCartRepository } from "@medusajs/medusa/dist/repositories/cart"
import type { SaveOptions } from "typeorm"
import { readWithRelations } from "../../../platform/database/records/read"
import { unchangedListsOf } from "../unchanged-lists"

type FindArguments = Parameters<typeof MedusaCartRepository.findWithRelations>

export default MedusaCartRepository.extend({
  async save<T extends Partial<Cart>>(cart: T | T[], options?: SaveOptions): Promise<T | T[]> {
    const lists = Array.isArray(cart) ? {} : unchangedListsOf(cart)
    for (const name of Object.keys(lists)) Reflect.deleteProperty(cart, name)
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
