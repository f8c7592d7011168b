import { buildQuery, type FindConfig, setMetadata, type Store } from "@medusajs/medusa"
import { And, Equal, ILike, In, Raw, type FindOperator } from "typeorm"
import { actingStoreId, isVisitor } from "../access/actor"
import { staffMaySignIn, type StoreAction, TRANSITIONS } from "../access/store-status"
import { recordNotFound } from "../platform/database/refusals"
import { containing } from "../platform/text/like"
import { Uses } from "../platform/uses"
import type StoreRepository from "../repositories/store"
import type { StoreStatus } from "../types/store"
import type ShippingProfileService from "./shipping-profile"
import type StoreService from "./store"
import type StoreNameService from "./store-name"
import { BaseService } from "./support/base-service"
import { coreHooks } from "./support/hooks"
import { refusal } from "./support/refusals"
import { savingRecord } from "./support/saving"

export interface StoreSelector {
  id?: string | string[]
  q?: string
  handle?: string
  status?: StoreStatus | StoreStatus[]
}

export type LegalDetails = Partial<
  Pick<Store, "legal_name" | "legal_address" | "country_code" | "tax_id">
>

export type StoreProfile = LegalDetails &
  Partial<
    Pick<
      Store,
      | "name"
      | "handle"
      | "description"
      | "logo"
      | "return_policy"
      | "return_address"
      | "processing_days"
      | "away_until"
      | "metadata"
      | "is_trusted"
      | "terms_accepted_at"
    >
  > & {
    /** Null makes the store follow the marketplace's time zone. */
    time_zone?: string | null
    /** Null makes the store follow the marketplace's first locale. */
    locale?: string | null
  }

/** A condition on a store's id. Shoppers must not use it, because it reveals who works for a store. */
const hasNameOrStaffEmail = (q: string): FindOperator<string> =>
  Raw(
    (id) => `${id} IN (SELECT id FROM store named WHERE named.name ILIKE :text
      UNION SELECT store_id FROM "user" staff WHERE staff.email ILIKE :text AND staff.deleted_at IS NULL)`,
    { text: containing(q) },
  )

/**
 * Finds, opens and changes the marketplace's stores by id. `StoreService` handles only the actor's
 * own store.
 */
export default class VendorService extends BaseService {
  static readonly Events = { CREATED: "store.created", UPDATED: "store.updated" } as const
  @Uses() protected readonly shippingProfileService!: ShippingProfileService
  @Uses() protected readonly storeNameService!: StoreNameService
  @Uses() protected readonly storeRepository!: typeof StoreRepository
  @Uses() protected readonly storeService!: StoreService

  listAndCount(
    { q, id, ...selector }: StoreSelector,
    config: FindConfig<Store> = {},
  ): Promise<[Store[], number]> {
    const own = actingStoreId()
    const ids = [
      ...(id ? [In([id].flat())] : []),
      ...(own ? [Equal(own)] : []),
      ...(q && !isVisitor() ? [hasNameOrStaffEmail(q)] : []),
    ]
    const where = {
      ...selector,
      ...(ids.length && { id: And(...ids) }),
      ...(q && isVisitor() && { name: ILike(containing(q)) }),
      ...(isVisitor() && { status: "active" }),
      // A storefront's list of vendors leaves out the default store, which can still be looked up
      // by id or handle.
      ...(isVisitor() && !id && !selector.handle && { is_default: false }),
    }
    const order = { ...config.order, id: "ASC" as const }
    return this.storeRepository.findAndCount(buildQuery(where, { ...config, order }))
  }

  async retrieve(id: string, config: FindConfig<Store> = {}): Promise<Store> {
    const [[store]] = await this.listAndCount({ id }, config)
    if (!store) throw recordNotFound("store", id)
    return store
  }

  /** Refuses a store that a new user or invite cannot join. */
  async assertJoinable(id: string): Promise<void> {
    const store = await this.retrieve(id)
    if (store.is_default) {
      throw refusal("default_store_has_no_staff")
    }
    if (!staffMaySignIn(store.status))
      throw refusal("store_not_open_to_staff", { store: store.name, status: store.status })
  }

  /** Creates a store with the currencies and the shipping profile that it needs to sell. */
  open(
    { time_zone: own_time_zone, locale: own_locale, ...profile }: StoreProfile & { name: string },
    status: StoreStatus = "active",
  ): Promise<Store> {
    return this.atomicPhase_(async () => {
      const { default_currency_code } = await this.storeService.retrieveDefault()
      const handle = await this.storeNameService.claim(profile.name)
      const store = await this.storeRepository.save(
        this.storeRepository.create({
          ...profile,
          own_time_zone,
          own_locale,
          handle,
          status,
          default_currency_code,
        }),
      )
      await this.storeRepository.shareMarketplaceCurrencies(store.id)
      await this.shippingProfileService.retrieveDefaultOf(store.id)
      await this.emit(VendorService.Events.CREATED, { id: store.id, status })
      return store
    })
  }

  update(id: string, { metadata, time_zone, locale, ...profile }: StoreProfile): Promise<Store> {
    return this.atomicPhase_(async () => {
      const store = await this.retrieve(id)
      if (actingStoreId() && profile.is_trusted !== undefined) {
        throw refusal("trust_for_super_admins")
      }
      await this.storeNameService.assertMayChange(store, profile)
      if (time_zone !== undefined) store.own_time_zone = time_zone
      if (locale !== undefined) store.own_locale = locale
      if (metadata) store.metadata = setMetadata(store, metadata)
      await savingRecord(this, "store", profile, (rest) =>
        this.storeRepository.save(Object.assign(store, rest)),
      )
      await this.emit(VendorService.Events.UPDATED, { id })
      return this.retrieve(id)
    })
  }

  transition(id: string, action: StoreAction, reason: string | null = null): Promise<Store> {
    return this.atomicPhase_(async () => {
      const { from, to, event } = TRANSITIONS[action]
      if (to === "active") await this.storeNameService.assertMayActivate(id)
      const store = await this.storeRepository.findOne({
        where: { id },
        lock: { mode: "for_no_key_update" },
      })
      if (!store) throw recordNotFound("store", id)
      if (store.is_default) throw refusal("default_store_always_active")
      if (!from.some((status) => status === store.status)) {
        throw refusal("store_status_forbids_action", { action, status: store.status })
      }
      await coreHooks.storeStatusChanging.run(this, { store, to, reason })
      await this.storeRepository.update(id, { status: to, status_reason: reason })
      await this.emit(event, { id, reason })
      return this.retrieve(id)
    })
  }
}
