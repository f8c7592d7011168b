import { actingStoreId, asSystem } from "../access/actor"
import { many } from "../platform/database/json-sql"
import {
  includesTax,
  isOffered,
  priceRowsSql,
  rateOf,
  selectPrices,
  type PriceRow,
} from "../selling/prices"
import { productRatesSql, taxOfPrice } from "../selling/tax"
import type {
  Charge,
  Market,
  OfferPrice,
  OfferSort,
  ProductOffer,
  SalePrice,
  VariantOffer,
} from "../types/offers"
import { BaseService } from "./support/base-service"
import { VARIANT_PRICES } from "./support/sale-prices"

export interface OfferQuery {
  id?: string | string[]
  q?: string
  /** Adds this list's prices to each variant. */
  price_list_id?: string
  /** Lists only the products that have a price in `price_list_id`. */
  only_listed?: boolean
  sort: OfferSort
  limit: number
  offset: number
}

type Rates = { rate: number | null }[]

interface ProductRow extends Omit<ProductOffer, "variants" | "tax_rates"> {
  special_rates: { region_id: string; rates: Rates }[]
  variants: (Omit<VariantOffer, "prices" | "list_prices" | "charges"> & { prices: PriceRow[] })[]
}

interface ListRow {
  id: string
  name: string
  is_editable: boolean
}

const STOCK = `(SELECT min(inventory_quantity) FROM product_variant WHERE product_id = product.id AND manage_inventory AND deleted_at IS NULL)`
const PRICE = `(SELECT min(price.amount) FROM ${VARIANT_PRICES} WHERE variant.product_id = product.id AND price.price_list_id IS NULL)`

const ORDERS: Record<OfferSort, string> = {
  title: "lower(title)",
  "-title": "lower(title) DESC",
  newest: "created_at DESC",
  stock: STOCK,
  "-stock": `${STOCK} DESC NULLS LAST`,
  price: PRICE,
  "-price": `${PRICE} DESC NULLS LAST`,
}

const MATCHING = `
  FROM product WHERE deleted_at IS NULL AND ($1::text IS NULL OR store_id = $1) AND ($2::text[] IS NULL OR id = ANY($2))
    AND ($3::text IS NULL OR strpos(lower(title), lower($3)) > 0 OR EXISTS (
      SELECT 1 FROM product_variant variant WHERE product_id = product.id AND variant.deleted_at IS NULL
        AND (strpos(lower(variant.title), lower($3)) > 0 OR strpos(lower(sku), lower($3)) > 0)))
    AND ($4::text IS NULL OR id IN (SELECT variant.product_id FROM ${VARIANT_PRICES} WHERE price.price_list_id = $4))`

const PRODUCTS_SQL = `
  SELECT id, left(title, 2000) AS title, CASE WHEN length(thumbnail) <= 2000 THEN thumbnail END AS thumbnail, store_id,
    ${many(`
      SELECT region.id AS region_id, ${productRatesSql("rate.rate", "region.id")} AS rates
      FROM region WHERE region.id IN (SELECT region_id FROM tax_rate)`)} AS special_rates,
    ${many(`
      SELECT variant.id, left(variant.title, 2000) AS title, sku, manage_inventory, inventory_quantity, ${priceRowsSql()} AS prices
      FROM product_variant variant WHERE product_id = product.id AND variant.deleted_at IS NULL
      ORDER BY variant_rank, variant.id`)} AS variants
  FROM product WHERE id = ANY($1) ORDER BY array_position($1, id)`

const LISTS_SQL = `
  SELECT id, name, store_id IS NOT DISTINCT FROM coalesce($2, store_id) AND markethall_percentage IS NULL
    AND type = 'sale' AND NOT includes_tax AS is_editable
  FROM price_list WHERE id = ANY($1)`

const offerPriceOf = ({
  amount,
  currency_code,
  region_id,
  min_quantity,
  max_quantity,
}: PriceRow): OfferPrice => ({
  amount,
  currency_code,
  region_id,
  min_quantity,
  max_quantity,
})

function salePriceOf(price: PriceRow | undefined, lists: ListRow[]): SalePrice | null {
  const list = lists.find(({ id }) => id === price?.price_list_id)
  if (!price || !list) return null
  return {
    ...offerPriceOf(price),
    price_list_id: list.id,
    name: list.name,
    is_editable: list.is_editable && price.max_quantity === null,
  }
}

function chargeIn(
  market: Market,
  rates: Rates,
  offered: PriceRow[],
  lists: ListRow[],
): Charge | [] {
  const lowestOf = (prices: PriceRow[]): PriceRow | undefined =>
    selectPrices(prices, {
      regionId: market.id,
      currencyCode: market.currency_code,
      quantity: 1,
      taxRate: rateOf(rates),
    }).lowest
  const lowest = lowestOf(offered)
  if (!lowest) return []
  const sale = salePriceOf(lowest, lists)
  const editable = offered.filter((price) => salePriceOf(price, lists)?.is_editable)
  const unused_sale = !sale && salePriceOf(lowestOf(editable), lists)
  return {
    region_id: market.id,
    total: taxOfPrice(lowest.amount, includesTax(lowest), rates).total,
    sale,
    ...(unused_sale && { unused_sale }),
  }
}

function offerOf(
  { special_rates, variants, ...product }: ProductRow,
  markets: Market[],
  lists: ListRow[],
  listId?: string,
): ProductOffer {
  const guest = { groupIds: [], now: new Date().toISOString() }
  const ratesIn = ({ id, tax_rate }: Market): Rates => {
    const special = special_rates.find(({ region_id }) => region_id === id)?.rates
    return special?.length ? special : [{ rate: tax_rate }]
  }
  return {
    ...product,
    tax_rates: Object.fromEntries(
      markets.map((market) => [market.id, ratesIn(market).map(({ rate }) => rate ?? 0)]),
    ),
    variants: variants.map(({ prices, ...variant }) => {
      const offered = prices.filter((price) => isOffered(price, guest))
      return {
        ...variant,
        prices: prices.filter(({ price_list_id }) => !price_list_id).map(offerPriceOf),
        list_prices: prices
          .filter(({ price_list_id }) => price_list_id === listId)
          .map(offerPriceOf),
        charges: markets.flatMap((market) => chargeIn(market, ratesIn(market), offered, lists)),
      }
    }),
  }
}

/** Reads products with their variants' stock and prices, and with what a guest pays in each region. */
export default class ProductOfferService extends BaseService {
  async list(
    query: OfferQuery,
  ): Promise<{ products: ProductOffer[]; markets: Market[]; count: number }> {
    const { id, q, price_list_id, only_listed, sort, limit, offset } = query
    const [manager, storeId] = [this.activeManager_, actingStoreId()]
    const filters = [
      storeId,
      id ? [id].flat() : null,
      q || null,
      (only_listed && price_list_id) || null,
    ]
    const [{ count }] = await manager.query(`SELECT count(*)::int ${MATCHING}`, filters)
    const page: { id: string }[] = await manager.query(
      `SELECT id ${MATCHING} ORDER BY ${ORDERS[sort]}, id LIMIT $5 OFFSET $6`,
      [...filters, limit, offset],
    )
    const markets: Market[] = await manager.query(
      `SELECT id, region.name, currency_code, tax_rate, region.includes_tax, currency.includes_tax AS currency_includes_tax
       FROM region JOIN currency ON code = currency_code WHERE deleted_at IS NULL ORDER BY region.name, id`,
    )
    return asSystem("staff cannot see whom the marketplace's price lists are for", async () => {
      const rows: ProductRow[] = await manager.query(PRODUCTS_SQL, [page.map((each) => each.id)])
      const prices = rows.flatMap(({ variants }) => variants.flatMap((variant) => variant.prices))
      const listIds = [...new Set(prices.flatMap((price) => price.price_list_id ?? []))]
      const lists: ListRow[] = await manager.query(LISTS_SQL, [listIds, storeId])
      return {
        products: rows.map((row) => offerOf(row, markets, lists, price_list_id)),
        markets,
        count,
      }
    })
  }
}
