import type { MedusaRequest } from "@medusajs/medusa"
import type { Request } from "express"
import type { QueryConfig } from "pg"
import { signedInCustomerId } from "../../api/support/identity"
import { one } from "../../platform/database/json-sql"
import type { Place } from "./search/prices"
import { IS_STALE } from "./search/staleness"

/** Who asks, and for which prices. */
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

/** What has to be known before a shopper's products can be looked for. */
export interface PricingContext {
  default_store_id: string
  default_currency_code: string
  /** Null if it has been deleted. */
  default_channel_id: string | null
  key_channel_ids: string[]
  group_ids: string[]
  /** The cart's, or else the one that was named. */
  region: Region | null
  /** The oldest with the marketplace's currency, or else the oldest. */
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
  name: "setting",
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

/** Medusa's rule. Null for channels that the key does not cover; undefined for no filter. */
export function channelsFor(
  { sales_channel_id: asked, publishableKey }: Shopper,
  { key_channel_ids: allowed, default_channel_id }: PricingContext,
): string[] | null | undefined {
  if (!allowed.length)
    return asked ?? (default_channel_id && !publishableKey ? [default_channel_id] : undefined)
  return asked?.some((id) => !allowed.includes(id)) ? null : (asked ?? allowed)
}

/** Where prices are compared. A shopper who names neither a region nor a currency gets the default region's. */
export function placeOf({ currency_code }: Shopper, pricingContext: PricingContext): Place {
  const region = pricingContext.region ?? (currency_code ? null : pricingContext.default_region)
  if (!region) return { currencyCode: currency_code ?? pricingContext.default_currency_code }
  return { regionId: region.id, currencyCode: region.currency_code, taxRate: region.tax_rate / 100 }
}
