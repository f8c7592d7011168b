import type { Product } from "@medusajs/medusa"
import {
  type FindWithoutRelationsOptions,
  ProductRepository as MedusaProductRepository,
} from "@medusajs/medusa/dist/repositories/product"
import { type FindManyOptions, In } from "typeorm"
import { declareBoundedRelations } from "../platform/database/records/relations"
import { productIsForSaleSql } from "../selling/for-sale"
import { directRead } from "../platform/database/records/read"
import { byRank } from "./support/ranks"

type IdsQuery = Parameters<typeof MedusaProductRepository.queryProductsWithIds>[0]

declareBoundedRelations(
  "collection images options prices profiles sales_channels store tags type values".split(" "),
  ["variants"],
)

export default MedusaProductRepository.extend({
  /**
   * When no relation is requested, Medusa returns the size of the page as the count. So one
   * relation is always loaded.
   */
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
   * Loads the product's columns once. Medusa loads them again with each relation, and mistakes
   * `store_id` for a column of the relation `store`.
   */
  async queryProductsWithIds(query: IdsQuery): Promise<Product[]> {
    const { entityIds, groupedRelations, select = [], withDeleted } = query
    const ofRelations = select.filter((name) => name.includes("."))
    const columns = select.filter((name) => this.metadata.hasColumnWithPropertyPath(name))
    const relations = Object.values(groupedRelations).flat()
    const isPlain = !ofRelations.length && !("categories" in groupedRelations)
    const own = {
      where: { id: In(entityIds) },
      select: select.length ? [...new Set(["id", ...columns])] : undefined,
      withDeleted,
    }
    const whole =
      isPlain &&
      directRead(this.manager, this.metadata, { ...own, relations, loadEagerRelations: false })
    if (whole) {
      const products = (await whole.records()) as Product[]
      for (const { variants } of products) variants?.sort(byRank)
      return products
    }

    const related = MedusaProductRepository.queryProductsWithIds.call(this, {
      ...query,
      select: ["id", ...ofRelations],
    })
    return (await Promise.all([this.find(own as FindManyOptions<Product>), related])).flat()
  },

  async idsForSale(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await this.query(
      `SELECT id FROM product WHERE id = ANY($1) AND ${productIsForSaleSql("product.id")}`,
      [ids],
    )
    return new Set(rows.map(({ id }) => id))
  },
})
