import type { ProductTag } from "@medusajs/medusa"
import MedusaProductTagService from "@medusajs/medusa/dist/services/product-tag"
import { Lifetime } from "awilix"
import { onlyApproved } from "../tags-and-types"

type ListArguments = Parameters<MedusaProductTagService["listAndCount"]>

const USAGES_SQL = "SELECT product_id, product_tag_id AS used_id FROM product_tags"

export default class ProductTagService extends MedusaProductTagService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ProductTag[], number]> {
    return super.listAndCount(onlyApproved(selector, USAGES_SQL), config)
  }
}
