import type { Cart } from "@medusajs/medusa"
import { CartRepository as MedusaCartRepository } from "@medusajs/medusa/dist/repositories/cart"
import type { SelectQueryBuilder } from "typeorm"

type FindArguments = Parameters<typeof MedusaCartRepository.findWithRelations>

/** These can bring many rows, which would multiply in one join. */
const LOADED_APART = ["items", "region", "shipping_methods", "discounts", "customer"]

/** Joins a tree of relations, with Medusa's aliases. */
function join(query: SelectQueryBuilder<Cart>, tree: object, parent?: string): void {
  for (const [name, below] of Object.entries(tree)) {
    const alias = parent ? `${parent}__${name}` : name
    query.leftJoinAndSelect(`${parent ?? "cart"}.${name}`, alias)
    join(query, below, alias)
  }
}

export default MedusaCartRepository.extend({
  /**
   * Medusa takes a statement for each relation, some thirty times in a checkout. And for a cart that
   * does not exist, it writes `IN ()`, which is not SQL.
   */
  async findWithRelations(...[relations = {}, options]: FindArguments): Promise<Cart[]> {
    const carts = await this.find(options)
    const wanted = Object.entries(relations)
    const groups = [
      ...wanted.filter(([name]) => LOADED_APART.includes(name)).map((relation) => [relation]),
      wanted.filter(([name]) => !LOADED_APART.includes(name)),
    ]
    const loading = carts.flatMap((cart) =>
      groups
        .filter((group) => group.length)
        .map(async (group) => {
          const query = this.createQueryBuilder("cart").select("cart.id").where({ id: cart.id })
          join(query, Object.fromEntries(group))
          Object.assign(cart, await query.getOne())
        }),
    )
    await Promise.all(loading)
    return carts.map((cart) => ({ ...cart }) as Cart)
  },
})
