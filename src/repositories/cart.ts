import type { Cart } from "@medusajs/medusa"
import { CartRepository as MedusaCartRepository } from "@medusajs/medusa/dist/repositories/cart"

type FindArguments = Parameters<typeof MedusaCartRepository.findWithRelations>

export default MedusaCartRepository.extend({
  /** For a cart that does not exist, Medusa loads the relations with `IN ()`, which is not SQL. */
  async findWithRelations(...[relations, options]: FindArguments): Promise<Cart[]> {
    if (!(await this.exists({ where: options?.where }))) return []
    return MedusaCartRepository.findWithRelations.call(this, relations, options)
  },
})
