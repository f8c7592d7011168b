import {
  PriceListService as MedusaPriceListService,
  type CreatePriceListInput,
  type PriceList,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { actingStoreId } from "../access/actor"
import { tagged } from "../access/scope"
import { alsoMatching, orNone } from "../platform/database/selectors"

type ListArguments = Parameters<MedusaPriceListService["listAndCount"]>

export default class PriceListService extends MedusaPriceListService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * Staff get their own price lists. Row-level security also shows them the marketplace's lists
   * that price their goods.
   */
  override listAndCount(...[selector = {}, config]: ListArguments): Promise<[PriceList[], number]> {
    const own = actingStoreId()
    return super.listAndCount(
      own ? alsoMatching(selector, "store_id", orNone(own)) : selector,
      config,
    )
  }

  override create(data: CreatePriceListInput): Promise<PriceList> {
    return super.create(tagged(data))
  }
}
