import type { Product } from "@medusajs/medusa"
import { isVisitor } from "../../../access/actor"
import { rawSql } from "../../../platform/database/parameters"
import CoreProductService from "../../../services/product"
import { customFields } from "../current"
import { conditionOn } from "../filter"
import { onlyPublic } from "../values"

type ListArguments = Parameters<CoreProductService["listAndCount"]>

export default class ProductService extends CoreProductService {
  /** Shoppers filter only by the fields that they can see. */
  override async listAndCount(...[selector, config]: ListArguments): Promise<[Product[], number]> {
    if (!("custom_fields" in selector && selector.custom_fields))
      return super.listAndCount(selector, config)
    const fields = isVisitor() ? onlyPublic(customFields().product) : customFields().product
    const custom_fields = rawSql("custom", (column, bind) =>
      conditionOn(column, fields, Object(selector.custom_fields), bind),
    )
    return super.listAndCount(Object.assign({}, selector, { custom_fields }), config)
  }
}
