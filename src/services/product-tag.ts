import type { ProductTag } from "@medusajs/medusa"
import MedusaProductTagService from "@medusajs/medusa/dist/services/product-tag"
import { Lifetime } from "awilix"
import { listingKnown } from "./support/tags-and-types"

type ListArguments = Parameters<MedusaProductTagService["listAndCount"]>

const usesSql = (id: string): string =>
  `product.id IN (SELECT product_id FROM product_tags WHERE product_tag_id = ${id})`

export default class ProductTagService extends MedusaProductTagService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ProductTag[], number]> {
    return listingKnown(selector, usesSql, (known) => super.listAndCount(known, config))
  }
}
