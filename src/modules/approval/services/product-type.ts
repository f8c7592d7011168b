import type { ProductType } from "@medusajs/medusa"
import MedusaProductTypeService from "@medusajs/medusa/dist/services/product-type"
import { Lifetime } from "awilix"
import { onlyApproved } from "../tags-and-types"

type ListArguments = Parameters<MedusaProductTypeService["listAndCount"]>

const USAGES_SQL = "SELECT id AS product_id, type_id AS used_id FROM product"

export default class ProductTypeService extends MedusaProductTypeService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ProductType[], number]> {
    return super.listAndCount(onlyApproved(selector, USAGES_SQL), config)
  }
}
