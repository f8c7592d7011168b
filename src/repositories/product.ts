import type { Product } from "@medusajs/medusa"
import {
  ProductRepository as MedusaProductRepository,
  type FindWithoutRelationsOptions,
} from "@medusajs/medusa/dist/repositories/product"
import { productIsForSale } from "../access/for-sale"

export default MedusaProductRepository.extend({
  /** When no relation is asked for, Medusa gives the size of the page as the count. */
  async findWithRelationsAndCount(
    relations: string[] = [],
    options: FindWithoutRelationsOptions = { where: {} },
  ): Promise<[Product[], number]> {
    const find = MedusaProductRepository.findWithRelationsAndCount.bind(this)
    if (relations.length) return find(relations, options)
    const [products, count] = await find(["type"], options)
    for (const product of products) Reflect.deleteProperty(product, "type")
    return [products, count]
  },

  async idsForSale(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await this.query(
      `SELECT id FROM product WHERE id = ANY($1) AND ${productIsForSale("product.id")}`,
      [ids],
    )
    return new Set(rows.map(({ id }) => id))
  },
})
