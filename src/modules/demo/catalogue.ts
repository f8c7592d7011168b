import fs from "node:fs"
import {
  PriceListStatus,
  PriceListType,
  ProductCategoryService,
  ProductCollectionService,
  ProductStatus,
  RegionService,
  SalesChannelService,
  ShippingOptionPriceType,
  UserRoles,
  type ProductCategory,
  type Region,
  type Store,
} from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { picture } from "../../platform/settings/paths"
import { toHandle } from "../../platform/text/handles"
import PriceListService from "../../services/price-list"
import ProductService, { type NewProduct } from "../../services/product"
import ShippingOptionService from "../../services/shipping-option"
import ShippingProfileService from "../../services/shipping-profile"
import StoreService from "../../services/store"
import StoreFileService from "../../services/store-file"
import UserService from "../../services/user"
import VendorService from "../../services/vendor"
import BrandService from "../brand/services/brand"
import { adoptCustomFields } from "../custom-fields/current"
import CommissionService from "../money/services/commission"
import { DEMO_FIELDS, type Demo, type DemoProduct, type DemoStore } from "./data"

/** Builds the demo's regions, stores and products through the services, in one transaction. */
export class CatalogueLoader {
  private readonly use: Context["use"]
  private readonly manager: Context["manager"]
  private readonly regions: Region[] = []
  private readonly hasDemoFields = adoptCustomFields(DEMO_FIELDS)
  private readonly collections = new Map<string, string>()

  constructor(
    { use, manager }: Context,
    /** The password of the demo's staff. Without a password, no staff are created. */
    private readonly password?: string,
  ) {
    this.use = use
    this.manager = manager
  }

  async load({ brand, regions, stores, commission }: Demo): Promise<void> {
    await this.addBrand(brand)
    for (const region of regions) await this.addRegion(region)
    for (const store of stores) await this.addStore(store)

    const rules = this.use(CommissionService)
    await rules.create({ rate: commission.rate })
    for (const [title, rate] of Object.entries(commission.collections)) {
      await rules.create({ rate, collection_id: await this.collectionId(title) })
    }
  }

  /** Sets only the fields of the brand that the operator has not filled in. */
  private async addBrand(brand: Demo["brand"]): Promise<void> {
    const present = await this.use(BrandService).retrieve()
    const unset = Object.entries(brand).filter(([name]) => !Reflect.get(present, name))
    await this.use(BrandService).update(Object.fromEntries(unset))
  }

  private async addRegion(region: Demo["regions"][number]): Promise<void> {
    const stores = this.use(StoreService)
    const { currencies } = await stores.retrieve({ relations: ["currencies"] })
    if (!currencies.some(({ code }) => code === region.currency_code)) {
      await stores.addCurrency(region.currency_code)
    }
    const providers = { payment_providers: ["manual"], fulfillment_providers: ["manual"] }
    const regions = this.use(RegionService)
    this.regions.push(await regions.create({ ...region, ...providers }))
  }

  private async addStore(demo: DemoStore): Promise<void> {
    const { name, description, processing_days, return_policy } = demo
    const { url: logo } = await this.use(StoreFileService).upload(picture(demo.logo))
    const store = await this.use(VendorService).open({
      name,
      description,
      logo,
      processing_days,
      return_policy,
    })

    const team = [
      { email: demo.admin, role: UserRoles.ADMIN, last_name: "Owner" },
      { email: demo.member, role: UserRoles.MEMBER, last_name: "Team" },
    ]
    for (const user of this.password ? team : []) {
      await this.use(UserService).create(
        { ...user, first_name: name, store_id: store.id },
        this.password ?? "",
      )
    }
    await this.addShipping(store, demo)
    for (const product of demo.products) await this.addProduct(store, product)
  }

  private async addShipping(store: Store, { shipping }: DemoStore): Promise<void> {
    const profile = await this.use(ShippingProfileService).retrieveDefaultOf(store.id)
    for (const region of this.regions) {
      for (const option of shipping) {
        await this.use(ShippingOptionService).create({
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
    const channel = await this.use(SalesChannelService).retrieveDefault()
    const { url } = await this.use(StoreFileService).upload(picture(demo.picture))
    const product: NewProduct = {
      store_id: store.id,
      title: demo.title,
      description: demo.description,
      status: ProductStatus.PUBLISHED,
      custom_fields: this.hasDemoFields ? demo.custom_fields : {},
      images: [url, await this.closeUpOf(demo.picture)],
      tags: demo.tags.map((value) => ({ value })),
      categories: [{ id: await this.categoryId(demo.category) }],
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
    const { id } = await this.use(ProductService).create(product)
    if (!demo.is_new)
      await this.manager.query(
        "UPDATE product SET created_at = created_at - interval '60 days' WHERE id = $1",
        [id],
      )
    if (demo.sale_percent) await this.addSale(store, id, demo.sale_percent)
  }

  /** Uploads a cropped copy of a product's drawing as its second picture, and returns the URL. */
  private async closeUpOf(name: string): Promise<string> {
    const drawing = fs.readFileSync(picture(name).path, "utf8")
    const { writeStream, promise, url } = await this.use(
      StoreFileService,
    ).getUploadStreamDescriptor({ name: "close-up", ext: "svg", isPrivate: false })
    writeStream.end(drawing.replace('viewBox="0 0 400 400"', 'viewBox="130 110 200 200"'))
    await promise
    return url
  }

  private async addSale(store: Store, productId: string, percent: number): Promise<void> {
    const { title, variants } = await this.use(ProductService).retrieve(productId, {
      relations: ["variants.prices"],
    })
    const { id } = await this.use(PriceListService).create({
      name: `${title} sale`,
      description: `${percent}% off`,
      type: PriceListType.SALE,
      status: PriceListStatus.ACTIVE,
      prices: variants.flatMap(({ id: variant_id, prices }) =>
        prices.map(({ currency_code, amount }) => ({
          variant_id,
          currency_code,
          amount: Math.round(amount * (1 - percent / 100)),
        })),
      ),
    })
    await this.manager.update("PriceList", id, { store_id: store.id })
  }

  private async categoryId(name: string): Promise<string> {
    const found = await this.manager.findOneBy<ProductCategory>("ProductCategory", { name })
    return (found ?? (await this.use(ProductCategoryService).create({ name, is_active: true }))).id
  }

  private async collectionId(title: string): Promise<string> {
    const collections = this.use(ProductCollectionService)
    const id = this.collections.get(title) ?? (await collections.create({ title })).id
    this.collections.set(title, id)
    return id
  }
}
