import {
  ProductStatus,
  type Customer,
  type Order,
  type Product,
  type Region,
  type RegionService,
  type SalesChannelService,
} from "@medusajs/medusa"
import { computerizeAmount } from "medusa-core-utils"
import { actingStoreId, asSystem } from "../access/actor"
import { picture } from "../platform/settings/paths"
import { Uses } from "../platform/uses"
import type CustomerService from "./customer"
import type ProductService from "./product"
import type ShippingProfileService from "./shipping-profile"
import type StoreService from "./store"
import type StoreFileService from "./store-file"
import { BaseService } from "./support/base-service"
import { refusal } from "./support/refusals"

const SHOPPER = { email: "sample.shopper@example.com", first_name: "Sample", last_name: "Shopper" }
const SIZES = { Small: 18, Large: 26 }

/** Creates the onboarding's sample product and sample order. */
export default class SampleService extends BaseService {
  @Uses() protected readonly customerService!: CustomerService
  @Uses() protected readonly storeFileService!: StoreFileService
  @Uses() protected readonly productService!: ProductService
  @Uses() protected readonly regionService!: RegionService
  @Uses() protected readonly salesChannelService!: SalesChannelService
  @Uses() protected readonly shippingProfileService!: ShippingProfileService
  @Uses() protected readonly storeService!: StoreService

  createProduct(): Promise<Product> {
    return this.atomicPhase_(async () => {
      const store = await this.storeService.retrieve({ relations: ["currencies"] })
      const channel = await this.salesChannelService.retrieveDefault()
      const profile = await this.shippingProfileService.retrieveDefault()
      const { url } = await this.storeFileService.upload(picture("sample-tote.svg"))
      return this.productService.create({
        title: "Sample canvas tote",
        description:
          "A sample to try things on, with no stock so that nobody can buy it. Edit it, or delete it when you are done.",
        status: ProductStatus.PUBLISHED,
        images: [url],
        profile_id: profile.id,
        sales_channels: [{ id: channel.id }],
        options: [{ title: "Size" }],
        variants: Object.entries(SIZES).map(([size, price]) => ({
          title: size,
          // The product is published, so it has no stock to keep anyone from ordering it.
          inventory_quantity: 0,
          options: [{ value: size }],
          prices: store.currencies.map(({ code }) => ({
            currency_code: code,
            amount: computerizeAmount(price, code),
          })),
        })),
      })
    })
  }

  /**
   * Creates a sample order. The order has no payment and its line has no variant, so no later
   * action on it can move money or stock.
   */
  createOrder(productId?: string | null): Promise<Order> {
    return this.atomicPhase_(async (manager) => {
      const product = await this.productToOrder(productId)
      const [variant] = product.variants
      const prices = variant?.prices.filter((price) => !price.price_list_id) ?? []
      const region = await this.regionFor(prices.map((price) => price.currency_code))
      const price = prices.find(({ currency_code }) => currency_code === region.currency_code)
      const { first_name, last_name, email } = SHOPPER

      const orders = manager.getRepository<Order>("Order")
      const order = orders.create({
        is_sample: true,
        store_id: actingStoreId() ?? null,
        no_notification: true,
        email,
        customer_id: (await this.shopper()).id,
        region_id: region.id,
        currency_code: region.currency_code,
        tax_rate: region.tax_rate,
        shipping_address: {
          first_name,
          last_name,
          address_1: "1 Sample Street",
          city: "Sampleton",
          country_code: region.countries[0]?.iso_2,
        },
        items: [
          {
            title: `${product.title} (sample order)`,
            description: variant?.title,
            thumbnail: product.thumbnail,
            unit_price: price?.amount ?? 0,
            quantity: 1,
          },
        ],
      })
      return orders.save(order)
    })
  }

  /** Returns the onboarding's product, or the newest product if that one has been deleted. */
  private async productToOrder(id?: string | null): Promise<Product> {
    const relations = ["variants", "variants.prices"]
    for (const selector of id ? [{ id }, {}] : [{}]) {
      const order = { created_at: "DESC" as const }
      const [product] = await this.productService.list(selector, { relations, order, take: 1 })
      if (product) return product
    }
    throw refusal("sample_order_needs_product")
  }

  private async regionFor(currencies: string[]): Promise<Region> {
    const regions = await this.regionService.list(
      {},
      { relations: ["countries"], order: { created_at: "ASC" } },
    )
    const region = regions.find((each) => currencies.includes(each.currency_code)) ?? regions[0]
    if (!region) throw refusal("sample_order_needs_region")
    return region
  }

  private shopper(): Promise<Customer> {
    return asSystem("all sample orders share one guest", async () => {
      await this.activeManager_.query("SELECT pg_advisory_xact_lock(hashtext('sample shopper'))")
      const [guest] = await this.customerService.list({ email: SHOPPER.email, has_account: false })
      return guest ?? this.customerService.create({ ...SHOPPER })
    })
  }
}
