import type { ProductVariant } from "@medusajs/medusa"
import type { UpdateProductVariantInput } from "@medusajs/medusa/dist/types/product-variant"
import { LIMITS } from "../platform/settings/limits"
import { Uses } from "../platform/uses"
import type { PriceChange } from "../types/offers"
import type ProductVariantService from "./product-variant"
import { BaseService } from "./support/base-service"
import { refusal } from "./support/refusals"
import { changeSalePrices } from "./support/sale-prices"

export interface OfferChange {
  id: string
  /** The amount to add to the current stock. A negative change never takes the stock below 0. */
  inventory_change?: number
  prices?: PriceChange[]
}

type Stored = ProductVariant["prices"][number]

const matchesChange = (price: Stored, { region_id, currency_code }: PriceChange): boolean =>
  (price.min_quantity ?? 0) <= 1 &&
  (region_id
    ? price.region_id === region_id
    : !price.region_id && price.currency_code === currency_code)

/**
 * Returns a variant's full list of prices after the changes, because Medusa replaces the whole
 * list.
 */
function pricesAfter(stored: Stored[], changes: PriceChange[]): object[] {
  const own = stored.filter(({ price_list_id }) => !price_list_id)
  const kept = own.flatMap((price) => {
    const { amount } = changes.findLast((change) => matchesChange(price, change)) ?? price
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
    ...changes
      .filter(
        (change) => change.amount !== null && !own.some((price) => matchesChange(price, change)),
      )
      .map(({ region_id, currency_code, amount }) => ({
        amount,
        ...(region_id ? { region_id } : { currency_code }),
      })),
  ]
}

/**
 * Changes single prices, and changes stock by a difference, so that a stale form cannot overwrite
 * newer values.
 */
export default class OfferService extends BaseService {
  @Uses() protected readonly productVariantService!: ProductVariantService

  /** Applies all of the changes in one transaction. Returns the ids of the variants' products. */
  change(changes: OfferChange[]): Promise<string[]> {
    return this.atomicPhase_(async (manager) => {
      const ids = changes.map(({ id }) => id)
      if (new Set(ids).size < ids.length) throw refusal("variant_named_twice")
      // Products are locked before variants, as in every other write, to avoid deadlocks.
      const products: { id: string }[] = await manager.query(
        "SELECT id FROM product WHERE id IN (SELECT product_id FROM product_variant WHERE id = ANY($1)) ORDER BY id FOR NO KEY UPDATE",
        [ids],
      )
      await manager.query(
        "SELECT 1 FROM product_variant WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
        [ids],
      )
      for (const { id, inventory_change, prices: given = [] } of changes) {
        for (const { price_list_id, ...price } of given)
          if (price_list_id)
            await changeSalePrices(manager, price_list_id, [{ ...price, variant_id: id }])
        const prices = given.filter(({ price_list_id }) => !price_list_id)
        const variant = await this.productVariantService.retrieve(id, { relations: ["prices"] })
        const stock = variant.inventory_quantity
        const update = {
          ...(inventory_change && {
            inventory_quantity: Math.min(
              LIMITS.integer,
              Math.max(Math.min(0, stock), stock + inventory_change),
            ),
          }),
          ...(prices.length > 0 && {
            prices: pricesAfter(variant.prices, prices) as UpdateProductVariantInput["prices"],
          }),
        }
        await this.productVariantService.update(id, update)
      }
      return products.map(({ id }) => id)
    })
  }
}
