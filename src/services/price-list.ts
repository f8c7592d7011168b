import { PriceListService as MedusaPriceListService } from "@medusajs/medusa"
import type { CreatePriceListInput, PriceList } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { scoped, tagged } from "../access/scope"

type ListArguments = Parameters<MedusaPriceListService["listAndCount"]>

export default class PriceListService extends MedusaPriceListService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(...[selector = {}, config]: ListArguments): Promise<[PriceList[], number]> {
    return super.listAndCount(scoped(selector), config)
  }

  override create(data: CreatePriceListInput): Promise<PriceList> {
    return super.create(tagged(data))
  }
}
