import type { Product } from "@medusajs/medusa"
import {
  ProductRepository as MedusaProductRepository,
  type FindWithoutRelationsOptions,
} from "@medusajs/medusa/dist/repositories/product"
import { In } from "typeorm"
import { productIsForSale } from "../access/for-sale"

type IdsQuery = Parameters<typeof MedusaProductRepository.queryProductsWithIds>[0]

const FEW_ROWS = ["collection", "type", "store", "profiles", "sales_channels"]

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

  /**
   * Medusa loads the product's columns again with each relation, and takes `store_id` for a column
   * of the relation `store`. Here they are loaded once, with the relations that add few rows.
   */
  async queryProductsWithIds(query: IdsQuery): Promise<Product[]> {
    const { entityIds, groupedRelations, select = [], withDeleted } = query
    const ofRelations = select.filter((name) => name.includes("."))
    const columns = select.filter((name) => this.metadata.hasColumnWithPropertyPath(name))
    const own = this.createQueryBuilder("product").where({ id: In(entityIds) })
    if (select.length) own.select([...new Set(["id", ...columns])].map((name) => `product.${name}`))
    if (withDeleted) own.withDeleted()

    const rest: IdsQuery["groupedRelations"] = {}
    for (const [name, paths] of Object.entries(groupedRelations)) {
      const isPlain = ![...paths, ...ofRelations].some((path) => path.startsWith(`${name}.`))
      if (FEW_ROWS.includes(name) && isPlain) own.leftJoinAndSelect(`product.${name}`, name)
      else rest[name] = paths
    }
    const related = MedusaProductRepository.queryProductsWithIds.call(this, {
      ...query,
      groupedRelations: rest,
      select: ["id", ...ofRelations],
    })
    return (await Promise.all([own.getMany(), related])).flat()
  },

  async idsForSale(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await this.query(
      `SELECT id FROM product WHERE id = ANY($1) AND ${productIsForSale("product.id")}`,
      [ids],
    )
    return new Set(rows.map(({ id }) => id))
  },
})
