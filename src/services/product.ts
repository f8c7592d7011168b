import {
  ProductService as MedusaProductService,
  type Product,
  type ProductTag,
  type ProductType,
  type Selector,
  type Store,
} from "@medusajs/medusa"
import type {
  CreateProductInput,
  FindProductConfig,
  ProductOptionInput,
  ProductSelector,
  UpdateProductInput,
} from "@medusajs/medusa/dist/types/product"
import { Lifetime } from "awilix"
import { In, IsNull, Or, Raw } from "typeorm"
import { actingStoreId, isVisitor } from "../access/actor"
import { OPEN_CATEGORIES } from "../access/categories"
import { productIsForSaleSql } from "../selling/for-sale"
import { scoped, tagged } from "../access/scope"
import { alsoMatching } from "../platform/database/selectors"
import { toHandle } from "../platform/text/handles"
import { Uses } from "../platform/uses"
import type ProductTypeService from "./product-type"
import type ShippingProfileService from "./shipping-profile"
import type StoreService from "./store"
import { claimHandle } from "./support/claim-handle"
import { refusal } from "./support/refusals"
import { savingProducts, savingRecord } from "./support/saving"
import { keepingVariantTitles } from "./support/variant-titles"
import type VendorService from "./vendor"

export type NewProduct = CreateProductInput & { store_id?: string | null; custom_fields?: object }

const DEFAULT_PAGE: FindProductConfig = { relations: [], skip: 0, take: 20 }

export default class ProductService extends MedusaProductService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly productTypeService!: ProductTypeService
  @Uses() protected readonly shippingProfileService!: ShippingProfileService
  @Uses() protected readonly storeService!: StoreService
  @Uses() protected readonly vendorService!: VendorService

  override async listAndCount(
    selector: ProductSelector,
    config: FindProductConfig = DEFAULT_PAGE,
  ): Promise<[Product[], number]> {
    let where = await this.withMarketplaceProducts(scoped(selector))
    if (isVisitor()) where = alsoMatching(where, "id", Raw(productIsForSaleSql))
    // Products that were created in one transaction share their created_at, so stable paging needs
    // the id as a tie-breaker.
    const order = config.order && { ...config.order, id: config.order.id ?? "DESC" }
    return super.listAndCount(where, { ...config, order })
  }

  override count(selector: Selector<Product> = {}): Promise<number> {
    return super.count(scoped(selector))
  }

  override retrieve_(selector: Selector<Product>, config?: FindProductConfig): Promise<Product> {
    return super.retrieve_(scoped(selector), config)
  }

  override async listTypes(): Promise<ProductType[]> {
    return actingStoreId() ? this.productTypeService.list({}, {}) : super.listTypes()
  }

  /** Staff's usage counts cover only their own products, so an unused tag is another store's. */
  override async listTagsByUsage(take?: number): Promise<ProductTag[]> {
    const tags = await super.listTagsByUsage(take)
    return actingStoreId() ? tags.filter((tag) => Number(Reflect.get(tag, "usage_count"))) : tags
  }

  override create(input: NewProduct): Promise<Product> {
    return this.saving([], tagged(input), async (data) => {
      const store = await this.vendorOf(data.store_id)
      await this.refuseInternalCategories(data.categories)
      if (store && data.is_giftcard) {
        throw refusal(
          actingStoreId() ? "gift_card_for_store_forbidden" : "gift_card_for_store_invalid",
        )
      }
      const product: NewProduct = {
        ...data,
        store_id: store?.id ?? null,
        handle: await this.handleFor(data, store),
      }
      if (store) {
        product.profile_id = await this.shippingProfileService.ownOrDefault(
          store.id,
          data.profile_id,
        )
      }
      return super.create(product)
    })
  }

  override update(id: string, input: UpdateProductInput): Promise<Product> {
    return this.saving([id], input, async (update) => {
      const product = await this.retrieve(id, { relations: ["store"] })
      await this.refuseInternalCategories(update.categories, id)
      if (update.handle === undefined || update.handle === product.handle) {
        return super.update(id, update)
      }
      const wanted = { handle: update.handle, title: update.title ?? product.title }
      const existingHandle = !update.handle && product.handle
      const handle = existingHandle || (await this.handleFor(wanted, product.store ?? null))
      return super.update(id, { ...update, handle })
    })
  }

  override addOption(id: string, title: string): Promise<Product> {
    return this.saving([id], {}, () => super.addOption(id, title))
  }

  override updateOption(id: string, optionId: string, data: ProductOptionInput): Promise<Product> {
    return this.saving([id], {}, () => super.updateOption(id, optionId, data))
  }

  override deleteOption(id: string, optionId: string): Promise<Product | void> {
    return this.atomicPhase_((manager) =>
      keepingVariantTitles(manager, [id], () => super.deleteOption(id, optionId)),
    )
  }

  override async delete(id: string): Promise<void> {
    if (await this.count({ id })) await super.delete(id)
  }

  private saving<T extends object>(
    ids: string[],
    input: T,
    save: (rest: T) => Promise<Product>,
  ): Promise<Product> {
    return this.atomicPhase_(() =>
      savingProducts(
        this,
        ids,
        () => savingRecord(this, "product", input, save),
        ({ id }) => [id],
      ),
    )
  }

  /** Row-level security also refuses internal categories, but its error cannot say why. */
  private async refuseInternalCategories(
    categories?: { id: string }[] | null,
    productId?: string,
  ): Promise<void> {
    if (!actingStoreId() || !categories?.length) return
    const [internal] = await this.activeManager_.query(
      `SELECT name FROM product_category WHERE id = ANY($1) AND id NOT IN (${OPEN_CATEGORIES}) AND id NOT IN (
         SELECT product_category_id FROM product_category_product WHERE product_id = $2)`,
      [categories.map(({ id }) => id), productId],
    )
    if (internal) throw refusal("category_for_super_admins", { category: internal.name })
  }

  /**
   * Returns the store for a new product, or null for the marketplace's own product. The default
   * store's id also means the marketplace.
   */
  private async vendorOf(storeId?: string | null): Promise<Store | null> {
    if (!storeId) return null
    const store = await this.vendorService.retrieve(storeId)
    return store.is_default ? null : store
  }

  /**
   * If another store has the handle, this store's handle is appended. If this store has it, the
   * request is refused as a duplicate.
   */
  private async handleFor(
    { title, handle }: { title: string; handle?: string },
    store: Store | null,
  ): Promise<string> {
    if (handle && (await super.count({ handle, store_id: store?.id ?? null }))) {
      throw refusal("product_handle_taken", { handle })
    }
    const base = handle || toHandle(title, "product")
    return claimHandle(this.activeManager_, "product", base, store?.handle)
  }

  /** In a filter, the default store's id stands for the products that have no store. */
  private async withMarketplaceProducts(selector: ProductSelector): Promise<ProductSelector> {
    const asked = "store_id" in selector ? [selector.store_id].flat() : []
    if (actingStoreId() || !asked.some((id) => typeof id === "string")) return selector
    const { id } = await this.storeService.retrieveDefault({ select: ["id"] })
    return asked.includes(id) ? { ...selector, store_id: Or(In(asked), IsNull()) } : selector
  }
}
