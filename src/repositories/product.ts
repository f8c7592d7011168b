import type { Product } from "@medusajs/medusa"
import {
  ProductRepository as MedusaProductRepository,
  type FindWithoutRelationsOptions,
} from "@medusajs/medusa/dist/repositories/product"
import { In } from "typeorm"
import { productIsForSale } from "../access/for-sale"

type IdsQuery = Parameters<typeof MedusaProductRepository.queryProductsWithIds>[0]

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

  /** Medusa takes `store_id` for a column of the relation `store`, and so loses it or fails. */
  async queryProductsWithIds(query: IdsQuery): Promise<Product[]> {
    const { entityIds, groupedRelations, select = [], withDeleted } = query
    const relations = Object.keys(groupedRelations)
    const mistaken = select.filter(
      (column) => !column.includes(".") && relations.some((name) => column.startsWith(name)),
    )
    const products = await MedusaProductRepository.queryProductsWithIds.call(this, {
      ...query,
      select: select.filter((column) => !mistaken.includes(column)),
    })
    const columns = mistaken.filter((name) => this.metadata.hasColumnWithPropertyPath(name))
    if (!columns.length) return products
    const where = { id: In(entityIds) }
    return [...products, ...(await this.find({ select: ["id", ...columns], where, withDeleted }))]
  },

  async idsForSale(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await this.query(
      `SELECT id FROM product WHERE id = ANY($1) AND ${productIsForSale("product.id")}`,
      [ids],
    )
    return new Set(rows.map(({ id }) => id))
  },
})
