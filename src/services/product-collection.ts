import {
  ProductCollectionService as MedusaProductCollectionService,
  type ProductCollection,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { Raw } from "typeorm"
import { isVisitor } from "../access/actor"
import { alsoMatching } from "../platform/database/selectors"
import { collectionIsListedSql } from "../selling/for-sale"

type ListArguments = Parameters<MedusaProductCollectionService["listAndCount"]>

export default class ProductCollectionService extends MedusaProductCollectionService {
  static LIFE_TIME = Lifetime.SCOPED

  /** A shopper who has a collection's handle finds the collection even if it is not listed. */
  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ProductCollection[], number]> {
    if (!isVisitor() || Reflect.get(selector, "handle")) return super.listAndCount(selector, config)
    return super.listAndCount(alsoMatching(selector, "id", Raw(collectionIsListedSql)), config)
  }
}
