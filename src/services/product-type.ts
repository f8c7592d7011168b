import type { ProductType } from "@medusajs/medusa"
import MedusaProductTypeService from "@medusajs/medusa/dist/services/product-type"
import { Lifetime } from "awilix"
import { listingKnown } from "./support/tags-and-types"

type ListArguments = Parameters<MedusaProductTypeService["listAndCount"]>

const usesSql = (id: string): string => `product.type_id = ${id}`

export default class ProductTypeService extends MedusaProductTypeService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ProductType[], number]> {
    return listingKnown(selector, usesSql, (known) => super.listAndCount(known, config))
  }
}
