import {
  ProductStatus,
  ShippingOptionPriceType,
  UserRoles,
  type Region,
  type Store,
} from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { adoptCustomFields } from "../custom-fields/current"
import { toHandle } from "../platform/text/handles"
import type { NewProduct } from "../services/product"
import type { Container } from "../services/support/container"
import { DEMO_FIELDS, picture, type Demo, type DemoProduct, type DemoStore } from "./data"

/** Builds the demo's regions, stores and products through the services, in one transaction. */
export class CatalogueLoader {
  private readonly regions: Region[] = []
  private readonly hasDemoFields = adoptCustomFields(DEMO_FIELDS)
  private readonly collections = new Map<string, string>()

  constructor(
    private readonly services: Container,
    private readonly manager: EntityManager,
    /** Without it, the stores get no staff. */
    private readonly password?: string,
  ) {}

  async load({ regions, stores, commission }: Demo): Promise<void> {
    for (const region of regions) await this.addRegion(region)
    for (const store of stores) await this.addStore(store)

    const rules = this.services.commissionService.withTransaction(this.manager)
    await rules.create({ rate: commission.rate })
    for (const [title, rate] of Object.entries(commission.collections)) {
      await rules.create({ rate, collection_id: await this.collectionId(title) })
    }
  }

  private async addRegion(region: Demo["regions"][number]): Promise<void> {
    const stores = this.services.storeService.withTransaction(this.manager)
    const { currencies } = await stores.retrieve({ relations: ["currencies"] })
    if (!currencies.some(({ code }) => code === region.currency_code)) {
      await stores.addCurrency(region.currency_code)
    }
    const providers = { payment_providers: ["manual"], fulfillment_providers: ["manual"] }
    const regions = this.services.regionService.withTransaction(this.manager)
    this.regions.push(await regions.create({ ...region, ...providers }))
  }

  private async addStore(demo: DemoStore): Promise<void> {
    const { fileService, userService, vendorService } = this.services
    const { name, description } = demo
    const { url: logo } = await fileService.upload(picture(demo.logo))
    const store = await vendorService
      .withTransaction(this.manager)
      .open({ name, description, logo })

    const team = [
      { email: demo.admin, role: UserRoles.ADMIN, last_name: "Owner" },
      { email: demo.member, role: UserRoles.MEMBER, last_name: "Team" },
    ]
    for (const user of this.password ? team : []) {
      await userService
        .withTransaction(this.manager)
        .create({ ...user, first_name: name, store_id: store.id }, this.password ?? "")
    }
    await this.addShipping(store, demo)
    for (const product of demo.products) await this.addProduct(store, product)
  }

  private async addShipping(store: Store, { shipping }: DemoStore): Promise<void> {
    const { shippingOptionService, shippingProfileService } = this.services
    const profile = await shippingProfileService
      .withTransaction(this.manager)
      .retrieveDefaultOf(store.id)
    for (const region of this.regions) {
      for (const option of shipping) {
        await shippingOptionService.withTransaction(this.manager).create({
          ...option,
          region_id: region.id,
          profile_id: profile.id,
          provider_id: "manual",
          price_type: ShippingOptionPriceType.FLAT_RATE,
          data: { id: "manual-fulfillment" },
        })
      }
    }
  }

  private async addProduct(store: Store, demo: DemoProduct): Promise<void> {
    const { fileService, productService, salesChannelService } = this.services
    const channel = await salesChannelService.withTransaction(this.manager).retrieveDefault()
    const { url } = await fileService.upload(picture(demo.picture))
    const product: NewProduct = {
      store_id: store.id,
      title: demo.title,
      description: demo.description,
      status: ProductStatus.PUBLISHED,
      custom_fields: this.hasDemoFields ? demo.custom_fields : {},
      images: [url],
      collection_id: await this.collectionId(demo.collection),
      sales_channels: [{ id: channel.id }],
      options: [{ title: demo.option }],
      variants: demo.variants.map(({ title, stock, prices }, variant_rank) => ({
        title,
        variant_rank,
        sku: toHandle(`${demo.title} ${title}`, "sku").toUpperCase(),
        inventory_quantity: stock,
        options: [{ value: title }],
        prices: Object.entries(prices).map(([currency_code, amount]) => ({
          currency_code,
          amount,
        })),
      })),
    }
    await productService.withTransaction(this.manager).create(product)
  }

  private async collectionId(title: string): Promise<string> {
    const collections = this.services.productCollectionService.withTransaction(this.manager)
    const id = this.collections.get(title) ?? (await collections.create({ title })).id
    this.collections.set(title, id)
    return id
  }
}
