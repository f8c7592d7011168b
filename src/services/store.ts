import {
  StoreService as MedusaStoreService,
  buildQuery,
  type FindConfig,
  type Store,
} from "@medusajs/medusa"
import type { UpdateStoreInput } from "@medusajs/medusa/dist/types/store"
import { Lifetime } from "awilix"
import { actingStoreId, asSystem } from "../access/actor"
import { Uses } from "../platform/uses"
import type StoreRepository from "../repositories/store"
import type StoreNameService from "./store-name"
import { claimHandle } from "./support/claim-handle"
import { refusal } from "./support/refusals"
import { savingRecord } from "./support/saving"

/**
 * Medusa assumes that there is one store. Here that store is the acting staff's own, or the default
 * store for any other actor.
 */
export default class StoreService extends MedusaStoreService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly storeNameService!: StoreNameService
  @Uses() protected readonly storeRepository!: typeof StoreRepository

  override async retrieve(config: FindConfig<Store> = {}): Promise<Store> {
    const id = actingStoreId()
    const [store] = await this.storeRepository.find(
      buildQuery(id ? { id } : { is_default: true }, config),
    )
    if (!store) throw refusal("store_not_set_up")

    // Only one store can reference the default sales channel, but every store sells in that
    // channel.
    if (id && config.relations?.includes("default_sales_channel")) {
      const { default_sales_channel, default_sales_channel_id } = await this.retrieveDefault({
        relations: ["default_sales_channel"],
      })
      Object.assign(store, { default_sales_channel, default_sales_channel_id })
    }
    return store
  }

  retrieveDefault(config?: FindConfig<Store>): Promise<Store> {
    return asSystem("every store builds on the default store", () => this.retrieve(config))
  }

  /** Medusa calls this method at every start, to create the default store if there is none. */
  override create(): Promise<Store> {
    return this.atomicPhase_(async (manager) => {
      await manager.query("SELECT pg_advisory_xact_lock(hashtext('default store'))")
      const existing = await this.storeRepository.findOneBy({ is_default: true })
      if (existing) return existing
      const handle = await claimHandle(manager, "store", "markethall")
      const currencies = [{ code: "usd" }]
      return this.storeRepository.save(
        this.storeRepository.create({ name: "Markethall", handle, is_default: true, currencies }),
      )
    })
  }

  override update(data: UpdateStoreInput): Promise<Store> {
    return this.atomicPhase_(async () => {
      await this.storeNameService.assertMayChange(await this.retrieve(), data)
      const store = await savingRecord(this, "store", data, (rest) => super.update(rest))
      if (store.is_default && data.currencies)
        await this.storeRepository.shareMarketplaceCurrencies()
      return store
    })
  }

  override addCurrency(code: string): Promise<Store> {
    return this.atomicPhase_(async () => {
      const store = await super.addCurrency(code)
      if (store.is_default) await this.storeRepository.shareMarketplaceCurrencies()
      return store
    })
  }
}
