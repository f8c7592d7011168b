import {
  ShippingProfileService as MedusaShippingProfileService,
  ShippingProfileType,
  type FindConfig,
  type Selector,
  type ShippingProfile,
  type Store,
} from "@medusajs/medusa"
import type {
  CreateShippingProfile,
  UpdateShippingProfile,
} from "@medusajs/medusa/dist/types/shipping-profile"
import { Lifetime } from "awilix"
import { In, IsNull, type Repository } from "typeorm"
import { actingStoreId, currentActor } from "../access/actor"
import { scoped, tagged } from "../access/scope"
import { refusal } from "./support/refusals"

const { DEFAULT, GIFT_CARD } = ShippingProfileType

export default class ShippingProfileService extends MedusaShippingProfileService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * Lists all profiles, because the route has no paging. The marketplace's profiles come first,
   * because clients assume that the first profile of type `default` is the marketplace's.
   */
  override async list(
    selector: Selector<ShippingProfile> = {},
    config: FindConfig<ShippingProfile> = { order: { created_at: "ASC" } },
  ): Promise<ShippingProfile[]> {
    const profiles = await super.list(scoped(selector), config)
    if (currentActor().kind === "super-admin") await this.nameByStore(profiles)
    return profiles.sort((a, b) => Number(Boolean(a.store_id)) - Number(Boolean(b.store_id)))
  }

  override retrieveDefault(): Promise<ShippingProfile> {
    return this.retrieveDefaultOf(actingStoreId() ?? null)
  }

  /**
   * Returns a store's default profile, or the marketplace's if `store_id` is null. The profile is
   * created on first use.
   */
  async retrieveDefaultOf(store_id: string | null): Promise<ShippingProfile> {
    const profiles = this.profiles()
    const profile = await profiles.findOne({
      where: { type: DEFAULT, store_id: store_id ?? IsNull() },
      order: { created_at: "ASC" },
    })
    const name = "Default Shipping Profile"
    return profile ?? profiles.save(profiles.create({ type: DEFAULT, name, store_id }))
  }

  /**
   * Refuses staff here, because Medusa's route calls this method before the product service can
   * refuse a gift card.
   */
  override retrieveGiftCardDefault(): Promise<ShippingProfile | null> {
    if (actingStoreId()) throw refusal("gift_card_product_forbidden")
    return super.retrieveGiftCardDefault()
  }

  /**
   * Returns `id` if that profile belongs to the store, and otherwise the id of the store's default
   * profile.
   */
  async ownOrDefault(store_id: string, id?: string): Promise<string> {
    if (id && (await this.profiles().existsBy({ id, store_id }))) return id
    return (await this.retrieveDefaultOf(store_id)).id
  }

  override create(profile: CreateShippingProfile): Promise<ShippingProfile> {
    if (actingStoreId() && profile.type === GIFT_CARD) {
      throw refusal("gift_card_profile_forbidden")
    }
    return super.create(tagged(profile))
  }

  override update(id: string, update: UpdateShippingProfile): Promise<ShippingProfile> {
    return this.atomicPhase_(async (manager) => {
      const { store_id, type } = await this.retrieve(id)
      if (store_id && update.type && update.type !== type) {
        throw refusal("shipping_profile_type_fixed")
      }
      const members = { products: "Product", shipping_options: "ShippingOption" } as const
      for (const field of ["products", "shipping_options"] as const) {
        const ids = [...new Set(update[field])]
        const where = { id: In(ids), store_id: store_id ?? IsNull() }
        if ((await manager.countBy(members[field], where)) < ids.length) {
          throw refusal("shipping_profile_of_other_store", { field })
        }
      }
      return super.update(id, update)
    })
  }

  /**
   * Deleting a store's profile also deletes its options. Its products move to the store's default
   * profile, so that they can still be shipped.
   */
  override delete(id: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const profile = await this.profiles().findOneBy(scoped({ id }))
      if (!profile) return
      if (profile.store_id) {
        const fallback = await this.retrieveDefaultOf(profile.store_id)
        if (fallback.id === id) throw refusal("default_shipping_profile_required")
        await manager.query(
          "UPDATE product_shipping_profile SET profile_id = $2 WHERE profile_id = $1",
          [id, fallback.id],
        )
        await manager.softDelete("ShippingOption", { profile_id: id })
      }
      await super.delete(id)
    })
  }

  /**
   * Prefixes each profile's name with its store's name. Every store's default profile has the same
   * name, and the dashboard shows only names.
   */
  private async nameByStore(profiles: ShippingProfile[]): Promise<void> {
    const stores = await this.activeManager_.find<Store>("Store", { select: ["id", "name"] })
    const names = new Map<string | null, string>(stores.map(({ id, name }) => [id, name]))
    for (const profile of profiles.filter(({ store_id }) => store_id)) {
      profile.name = `${names.get(profile.store_id)}: ${profile.name}`
    }
  }

  private profiles(): Repository<ShippingProfile> {
    return this.activeManager_.withRepository(this.shippingProfileRepository_)
  }
}
