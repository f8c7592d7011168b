import {
  ShippingOptionService as MedusaShippingOptionService,
  type Cart,
  type Country,
  type Order,
  type ShippingOption,
} from "@medusajs/medusa"
import type {
  CreateShippingOptionInput,
  UpdateShippingOptionInput,
} from "@medusajs/medusa/dist/types/shipping-options"
import { Lifetime } from "awilix"
import { Raw } from "typeorm"
import { isVisitor } from "../access/actor"
import { storeIsOpenSql } from "../selling/for-sale"
import { scoped } from "../access/scope"
import { sumOf } from "../platform/amounts/allocate"
import { alsoMatching } from "../platform/database/selectors"
import type { ShippingTerms } from "../types/shipping"
import { refusal } from "./support/refusals"
import { isTooHeavy, shippingPrice, shipsTo, unitWeight } from "./support/shipping-terms"
import { cartOfStore } from "./support/vendor-lines"
import { assertBandsFit, bandRefusal } from "./support/weight-bands"

type ListArguments = Parameters<MedusaShippingOptionService["list"]>

/**
 * Excludes the options of deleted regions. Medusa keeps those options, and then fails to price any
 * list that has one.
 */
const inLiveRegions = <T extends object>(selector: T): T =>
  alsoMatching(
    selector,
    "region_id",
    Raw((id) => `${id} IN (SELECT id FROM region WHERE deleted_at IS NULL)`),
  )

/** An option's `amount` follows its first band. An empty list of bands is stored as null. */
function withBands<T extends Partial<ShippingTerms>>(input: T): T {
  if (!input.weight_bands) return input
  const bands = input.weight_bands.map(({ max_weight, amount }) => ({
    max_weight: max_weight ?? null,
    amount,
  }))
  return bands.length
    ? { ...input, weight_bands: bands, amount: bands[0].amount }
    : { ...input, weight_bands: null }
}

export default class ShippingOptionService extends MedusaShippingOptionService {
  static LIFE_TIME = Lifetime.SCOPED

  override list(...[selector = {}, config = {}]: ListArguments): Promise<ShippingOption[]> {
    if (!isVisitor()) return super.list(inLiveRegions(scoped(selector)), config)
    const relations = [...(config.relations ?? []), "store"]
    const offered = alsoMatching(selector, "store_id", Raw(storeIsOpenSql))
    return super.list(inLiveRegions(offered), { ...config, relations })
  }

  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ShippingOption[], number]> {
    return super.listAndCount(inLiveRegions(scoped(selector)), config)
  }

  override create(
    data: CreateShippingOptionInput & Partial<ShippingTerms>,
  ): Promise<ShippingOption> {
    return this.atomicPhase_(async () => {
      await this.assertInRegion(data.region_id, data.countries)
      const option = await super.create(withBands(data))
      assertBandsFit(option)
      return option
    })
  }

  /**
   * Medusa's method saves only the fields that it knows, so the shipping terms are saved
   * separately.
   */
  override update(
    id: string,
    update: UpdateShippingOptionInput & Partial<ShippingTerms>,
  ): Promise<ShippingOption> {
    return this.atomicPhase_(async (manager) => {
      const changes = withBands(update)
      const option = await super.update(id, changes)
      const { countries, further_item_amount, free_above, weight_bands } = changes
      await this.assertInRegion(option.region_id, countries)
      await manager.update("ShippingOption", id, {
        countries,
        further_item_amount,
        free_above,
        weight_bands,
        name: option.name,
      })
      assertBandsFit(await this.retrieve(id))
      return option
    })
  }

  override async validateCartOption(
    option: ShippingOption,
    cart: Cart,
  ): Promise<ShippingOption | null> {
    if (option.countries?.length && !shipsTo(option, await this.countryOf(cart))) {
      throw refusal("shipping_country_not_served", { option: option.name })
    }
    const first = option.amount
    const valid = await super.validateCartOption(option, cartOfStore(option.store_id, cart))
    if (!valid || first === null || option.price_type !== "flat_rate") return valid

    const own = cartOfStore(option.store_id, cart)
    const shipped = own.items.filter(
      ({ variant }) => (variant?.product?.profile_id ?? option.profile_id) === option.profile_id,
    )
    const weight = sumOf(
      shipped,
      ({ variant, quantity }) => quantity * unitWeight(variant, variant?.product),
    )
    if (isTooHeavy(option, weight)) throw bandRefusal("shipping_too_heavy", { option: option.name })
    const subtotal = (own.subtotal ?? 0) + (option.includes_tax ? (own.item_tax_total ?? 0) : 0)
    return Object.assign(valid, {
      amount: shippingPrice(first, option, {
        subtotal,
        weight,
        units: sumOf(shipped, ({ quantity }) => quantity),
      }),
    })
  }

  override getPrice_(
    option: ShippingOption,
    data: Record<string, unknown>,
    basket: Cart | Order | undefined,
  ): Promise<number> {
    return super.getPrice_(option, data, basket && cartOfStore(option.store_id, basket as Cart))
  }

  private async countryOf({ id }: Cart): Promise<string | undefined> {
    const [address] = await this.activeManager_.query(
      "SELECT country_code FROM cart JOIN address ON address.id = shipping_address_id WHERE cart.id = $1",
      [id],
    )
    return address?.country_code
  }

  private async assertInRegion(region_id: string, countries?: string[] | null): Promise<void> {
    if (!countries?.length) return
    const own = await this.activeManager_.findBy<Country>("Country", { region_id })
    const outsideRegion = countries.find((code) => !own.some(({ iso_2 }) => iso_2 === code))
    if (outsideRegion)
      throw refusal("shipping_country_not_in_region", { country_code: outsideRegion })
  }
}
