import {
  ShippingOptionService as MedusaShippingOptionService,
  type Cart,
  type Order,
  type ShippingOption,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { Raw } from "typeorm"
import { isVisitor } from "../access/actor"
import { storeIsOpen } from "../access/for-sale"
import { scoped } from "../access/scope"
import { alsoMatching } from "../platform/database/selectors"
import { narrowedTo } from "./support/vendor-lines"

type ListArguments = Parameters<MedusaShippingOptionService["list"]>

/** Deleting a region leaves its options behind, and Medusa then fails to price any list with one. */
const inLiveRegions = <T extends object>(selector: T): T =>
  alsoMatching(
    selector,
    "region_id",
    Raw((id) => `${id} IN (SELECT id FROM region WHERE deleted_at IS NULL)`),
  )

export default class ShippingOptionService extends MedusaShippingOptionService {
  static LIFE_TIME = Lifetime.SCOPED

  override list(...[selector = {}, config = {}]: ListArguments): Promise<ShippingOption[]> {
    if (!isVisitor()) return super.list(inLiveRegions(scoped(selector)), config)
    const relations = [...(config.relations ?? []), "store"]
    const offered = alsoMatching(selector, "store_id", Raw(storeIsOpen))
    return super.list(inLiveRegions(offered), { ...config, relations })
  }

  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ShippingOption[], number]> {
    return super.listAndCount(inLiveRegions(scoped(selector)), config)
  }

  override validateCartOption(option: ShippingOption, cart: Cart): Promise<ShippingOption | null> {
    return super.validateCartOption(option, narrowedTo(option.store_id, cart))
  }

  override getPrice_(
    option: ShippingOption,
    data: Record<string, unknown>,
    basket: Cart | Order | undefined,
  ): Promise<number> {
    return super.getPrice_(option, data, basket && narrowedTo(option.store_id, basket as Cart))
  }
}
