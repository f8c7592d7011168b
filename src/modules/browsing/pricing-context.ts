import type { MedusaRequest } from "@medusajs/medusa"
import type { Request } from "express"
import type { QueryConfig } from "pg"
import { signedInCustomerId } from "../../api/support/identity"
import { one } from "../../platform/database/json-sql"
import type { PriceScope } from "./search/prices"
import { IS_STALE } from "./search/staleness"

/** Who is asking, and the region, cart or currency whose prices they want. */
export interface Shopper {
  customerId?: string
  publishableKey?: string
  region_id?: string
  cart_id?: string
  currency_code?: string
  sales_channel_id?: string[]
}

export const shopperOf = (req: Request): Pick<Shopper, "customerId" | "publishableKey"> => ({
  customerId: signedInCustomerId(req) ?? (req as MedusaRequest).user?.customer_id,
  publishableKey: req.get("x-publishable-api-key") || undefined,
})

interface Region {
  id: string
  currency_code: string
  tax_rate: number
  automatic_taxes: boolean
}

/**
 * The defaults, sales channels, customer groups and region that a shopper's product query needs.
 */
export interface PricingContext {
  default_store_id: string
  default_currency_code: string
  /** Null if the default sales channel has been deleted. */
  default_channel_id: string | null
  /** The sales channels of the request's publishable key. */
  key_channel_ids: string[]
  group_ids: string[]
  /** The cart's region, or else the region that the request names. */
  region: Region | null
  /** The oldest region with the marketplace's currency, or else the oldest region. */
  default_region: Region | null
  is_index_stale: boolean
}

const REGIONS =
  "SELECT id, currency_code, tax_rate, automatic_taxes FROM region WHERE deleted_at IS NULL"

export const pricingContextSql = ({
  region_id,
  publishableKey,
  cart_id,
  customerId,
}: Shopper): QueryConfig => ({
  name: "pricing context",
  values: [region_id, publishableKey, cart_id, customerId],
  text: `
    SELECT id AS default_store_id, default_currency_code,
      (SELECT id FROM sales_channel WHERE id = default_sales_channel_id AND deleted_at IS NULL) AS default_channel_id,
      ARRAY(SELECT sales_channel_id FROM publishable_api_key_sales_channel WHERE publishable_key_id = $2) AS key_channel_ids,
      ARRAY(SELECT customer_group_id FROM customer_group_customers WHERE customer_id = $4 ORDER BY 1) AS group_ids,
      ${one(`${REGIONS} AND id = CASE WHEN $3::text IS NULL THEN $1
        ELSE (SELECT region_id FROM cart WHERE id = $3 AND deleted_at IS NULL) END`)} AS region,
      ${one(`${REGIONS} ORDER BY currency_code <> default_currency_code, created_at LIMIT 1`)} AS default_region,
      ${IS_STALE} AS is_index_stale
    FROM store WHERE is_default`,
})

/**
 * The sales channels to filter by, following Medusa's rule. Returns null if the shopper asks for a
 * channel that the publishable key does not cover, and undefined if there is no filter.
 */
export function channelsFor(
  { sales_channel_id: asked, publishableKey }: Shopper,
  { key_channel_ids: allowed, default_channel_id }: PricingContext,
): string[] | null | undefined {
  if (!allowed.length)
    return asked ?? (default_channel_id && !publishableKey ? [default_channel_id] : undefined)
  return asked?.some((id) => !allowed.includes(id)) ? null : (asked ?? allowed)
}

/**
 * The region or currency in which prices are compared. A shopper who names neither gets the default
 * region.
 */
export function priceScopeOf(
  { currency_code }: Shopper,
  pricingContext: PricingContext,
): PriceScope {
  const region = pricingContext.region ?? (currency_code ? null : pricingContext.default_region)
  if (!region) return { currencyCode: currency_code ?? pricingContext.default_currency_code }
  return { regionId: region.id, currencyCode: region.currency_code, taxRate: region.tax_rate / 100 }
}
