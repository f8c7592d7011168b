import { many } from "../../platform/database/json-sql"
import { isAwaySql, isOpen, isPublished, isPublishedSql } from "../../selling/for-sale"
import { listIsOfferedSql } from "../../selling/prices"
import { isInStockSql } from "../../selling/stock"
import type { Readiness, ReadinessProblem } from "../../types/readiness"
import { t } from "./messages"

export interface ProductState {
  id: string
  title: string
  status: string
  store_status: string
  is_away: boolean
  has_variant: boolean
  has_stock: boolean
  has_channel: boolean
  regions: {
    id: string
    name: string
    has_price: boolean
    has_stock: boolean
    has_shipping: boolean
    /** The titles of the variants that have no price in the region. */
    unpriced: string[]
  }[]
}

/**
 * Selects the product's variants that have a price in `region` which a guest would pay for one
 * unit.
 */
const PRICED = `
  SELECT 1 FROM product_variant variant JOIN product_variant_money_amount link ON link.variant_id = variant.id
  JOIN money_amount price ON price.id = link.money_amount_id LEFT JOIN price_list list ON list.id = price.price_list_id
  WHERE variant.product_id = product.id AND variant.deleted_at IS NULL AND price.deleted_at IS NULL
    AND coalesce(price.region_id = region.id, price.currency_code = region.currency_code) AND coalesce(min_quantity, 0) <= 1
    AND (price.price_list_id IS NULL OR ${listIsOfferedSql("list")})`

const VARIANTS =
  "SELECT 1 FROM product_variant variant WHERE product_id = product.id AND deleted_at IS NULL"

const UNPRICED_TITLES = `
  SELECT left(title, 100) FROM product_variant unpriced WHERE unpriced.product_id = product.id AND unpriced.deleted_at IS NULL
    AND NOT EXISTS (${PRICED} AND variant.id = unpriced.id) ORDER BY variant_rank, id`

const IN_STOCK = isInStockSql("variant")

/** The marketplace's own goods can be bought without shipping. */
const HAS_SHIPPING = `(product.store_id IS NULL OR EXISTS (
  SELECT 1 FROM product_shipping_profile link JOIN shipping_option option USING (profile_id)
  WHERE link.product_id = product.id AND option.region_id = region.id AND option.deleted_at IS NULL AND NOT is_return AND NOT admin_only))`

const HAS_CHANNEL = `EXISTS (
  SELECT 1 FROM product_sales_channel JOIN sales_channel channel ON channel.id = sales_channel_id
  WHERE product_id = product.id AND channel.deleted_at IS NULL AND NOT is_disabled)`

export const PRODUCT_STATES_SQL = `
  SELECT product.id, product.title, product.status, coalesce(store.status, 'active') AS store_status, ${isAwaySql("store")} AS is_away,
    EXISTS (${VARIANTS}) AS has_variant, EXISTS (${VARIANTS} AND ${IN_STOCK}) AS has_stock, ${HAS_CHANNEL} AS has_channel,
    ${many(`
      SELECT id, name, EXISTS (${PRICED}) AS has_price, EXISTS (${PRICED} AND ${IN_STOCK}) AS has_stock, ${HAS_SHIPPING} AS has_shipping,
        ARRAY(${UNPRICED_TITLES}) AS unpriced
      FROM region WHERE deleted_at IS NULL ORDER BY name, id`)} AS regions
  FROM product LEFT JOIN store ON store.id = product.store_id WHERE product.deleted_at IS NULL`

/**
 * A condition on `product`: it is published, but nobody can buy it, for a reason that its store can
 * fix.
 */
export const IS_UNBUYABLE_SQL = `${isPublishedSql("product")} AND NOT (${HAS_CHANNEL} AND EXISTS (
  SELECT 1 FROM region WHERE deleted_at IS NULL AND ${HAS_SHIPPING} AND EXISTS (${PRICED} AND ${IN_STOCK})))`

type Check = [isWrong: boolean, code: ReadinessProblem["code"], message: string]

const failed = (checks: Check[], region_id: string | null): ReadinessProblem[] =>
  checks.flatMap(([isWrong, code, message]) => (isWrong ? { code, message, region_id } : []))

export function readinessOf(state: ProductState): Readiness {
  const { status, store_status, is_away, has_variant, has_stock, has_channel, regions } = state
  const isStoreOpen = isOpen({ status: store_status })
  const everywhere = failed(
    [
      [!isPublished(state), "not_published", t("readiness.problem.notPublished", { status })],
      [
        !isStoreOpen || is_away,
        "store_not_selling",
        isStoreOpen
          ? t("readiness.problem.storeAway")
          : t("readiness.problem.storeNotOpen", { status: store_status }),
      ],
      [!has_variant, "no_variant", t("readiness.problem.noVariant")],
      [has_variant && !has_stock, "no_stock", t("readiness.problem.noStock")],
      [!has_channel, "no_sales_channel", t("readiness.problem.noSalesChannel")],
      [!regions.length, "no_price", t("readiness.problem.noRegion")],
    ],
    null,
  )
  const byRegion = regions.map(({ id, name, ...region }) =>
    failed(
      [
        [
          has_variant && !region.has_price,
          "no_price",
          t("readiness.problem.noPriceInRegion", { region: name }),
        ],
        [
          has_stock && region.has_price && !region.has_stock,
          "no_stock",
          t("readiness.problem.noStockInRegion", { region: name }),
        ],
        [
          !region.has_shipping,
          "no_shipping",
          t("readiness.problem.noShippingInRegion", { region: name }),
        ],
      ],
      id,
    ),
  )
  // The product's other variants can still be bought, so these problems do not decide `buyable`.
  const ofVariants = regions.flatMap(({ id, name, has_price, unpriced }) => {
    const values = { region: name, variant: unpriced[0], others: unpriced.length - 1 }
    if (!has_price || !unpriced.length) return []
    return failed(
      [[true, "variant_without_price", t("readiness.problem.variantWithoutPrice", values)]],
      id,
    )
  })
  return {
    buyable: !everywhere.length && byRegion.some(({ length }) => !length),
    problems: [...everywhere, ...ofVariants, ...byRegion.flat()],
  }
}
