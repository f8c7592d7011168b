import type { ProductVariant } from "@medusajs/medusa"
import type { UpdateProductVariantInput } from "@medusajs/medusa/dist/types/product-variant"
import { LIMITS } from "../platform/settings/limits"
import { Uses } from "../platform/uses"
import type ProductVariantService from "./product-variant"
import { BaseService } from "./support/base-service"
import { refusal } from "./support/refusals"

export interface PriceChange {
  currency_code?: string
  region_id?: string
  /** Null takes the price away. */
  amount: number | null
}

export interface OfferChange {
  id: string
  /** Added to the stock as it is now, which goes no lower than 0 by it. */
  inventory_change?: number
  prices?: PriceChange[]
}

type Stored = ProductVariant["prices"][number]

const isNamedBy = (price: Stored, { region_id, currency_code }: PriceChange): boolean =>
  (price.min_quantity ?? 0) <= 1 &&
  (region_id
    ? price.region_id === region_id
    : !price.region_id && price.currency_code === currency_code)

/** Medusa takes a variant's prices only as a whole. */
function pricesAfter(stored: Stored[], changes: PriceChange[]): object[] {
  const own = stored.filter(({ price_list_id }) => !price_list_id)
  const kept = own.flatMap((price) => {
    const { amount } = changes.findLast((change) => isNamedBy(price, change)) ?? price
    const { id, region_id, currency_code, min_quantity, max_quantity } = price
    return amount === null
      ? []
      : {
          id,
          amount,
          min_quantity,
          max_quantity,
          ...(region_id ? { region_id } : { currency_code }),
        }
  })
  return [
    ...kept,
    ...changes.filter(
      (change) => change.amount !== null && !own.some((price) => isNamedBy(price, change)),
    ),
  ]
}

/** Changes prices and stock without resting on figures that a form has shown, and that may be old by now. */
export default class OfferService extends BaseService {
  @Uses() protected readonly productVariantService!: ProductVariantService

  /** All of them, or none. Returns their products' ids. */
  change(changes: OfferChange[]): Promise<string[]> {
    return this.atomicPhase_(async (manager) => {
      const ids = changes.map(({ id }) => id)
      if (new Set(ids).size < ids.length) throw refusal("variant_named_twice")
      // Products before variants, as every other write of them.
      const products: { id: string }[] = await manager.query(
        "SELECT id FROM product WHERE id IN (SELECT product_id FROM product_variant WHERE id = ANY($1)) ORDER BY id FOR NO KEY UPDATE",
        [ids],
      )
      await manager.query(
        "SELECT 1 FROM product_variant WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
        [ids],
      )
      for (const { id, inventory_change, prices } of changes) {
        const variant = await this.productVariantService.retrieve(id, { relations: ["prices"] })
        const stock = variant.inventory_quantity
        const update = {
          ...(inventory_change && {
            inventory_quantity: Math.min(
              LIMITS.integer,
              Math.max(Math.min(0, stock), stock + inventory_change),
            ),
          }),
          ...(prices && {
            prices: pricesAfter(variant.prices, prices) as UpdateProductVariantInput["prices"],
          }),
        }
        await this.productVariantService.update(id, update)
      }
      return products.map(({ id }) => id)
    })
  }
}
