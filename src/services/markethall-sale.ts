import { PriceListStatus, PriceListType } from "@medusajs/medusa"
import { actingStoreId, asSystem } from "../access/actor"
import { recordNotFound } from "../platform/database/refusals"
import { Uses } from "../platform/uses"
import { isPlainSale, type Sale, type SalePriceChange } from "../types/offers"
import type PriceListService from "./price-list"
import { BaseService } from "./support/base-service"
import { refusal } from "./support/catalogue-refusals"
import { findByName, type NameSearch } from "./support/named-records"
import {
  applyPercentage,
  changeSalePrices,
  followsPercentageSql,
  IS_FOR_ANY_QUANTITY,
  removeFromSale,
  VARIANT_PRICES,
} from "./support/sale-prices"

/** A field that is left out stays as it is. */
export interface SaleChange {
  name?: string
  status?: PriceListStatus
  starts_at?: Date | null
  ends_at?: Date | null
  /** Reprices every product of the sale. Null keeps the prices, which then no longer follow the regular ones. */
  percentage?: number | null
  /** The products to add to a sale by percentage. */
  product_ids?: string[]
  removed_product_ids?: string[]
  prices?: SalePriceChange[]
}

/** `$2` is the acting store, whose staff count only their own products. */
const SALES_SQL = `
  SELECT list.id, name, list.store_id, type, status, starts_at, ends_at, includes_tax,
    CASE WHEN markethall_percentage IS NULL THEN NULL
      WHEN ends_at <= now() OR ${followsPercentageSql("content.product_ids")} THEN markethall_percentage::float END AS percentage,
    coalesce(cardinality(content.product_ids), 0) AS product_count, content.has_quantity_prices,
    (SELECT count(*)::int FROM price_list_customer_groups WHERE price_list_id = list.id) AS customer_group_count
  FROM price_list list, LATERAL (
    SELECT array_agg(DISTINCT variant.product_id) AS product_ids, coalesce(bool_or(NOT (${IS_FOR_ANY_QUANTITY})), false) AS has_quantity_prices
    FROM ${VARIANT_PRICES} WHERE price.price_list_id = list.id AND ($2::text IS NULL OR variant.store_id = $2)) content
  WHERE list.id = ANY($1) ORDER BY array_position($1, list.id)`

/** A sale is one of Medusa's price lists, with an optional percentage. */
export default class MarkethallSaleService extends BaseService {
  @Uses() protected readonly priceListService!: PriceListService

  async listAndCount(search: NameSearch): Promise<[Sale[], number]> {
    const names = { table: "price_list", column: "name" }
    const { ids, count } = await findByName(this.activeManager_, names, search)
    return [await this.salesOf(ids), count]
  }

  async retrieve(id: string): Promise<Sale> {
    if (!(await this.activeManager_.existsBy("PriceList", { id })))
      throw recordNotFound("price_list", id)
    return (await this.salesOf([id]))[0]
  }

  create(input: SaleChange & { name: string }): Promise<Sale> {
    return this.atomicPhase_(async () => {
      const { id } = await this.priceListService.create({
        name: input.name,
        description: "",
        type: PriceListType.SALE,
        status: PriceListStatus.ACTIVE,
        prices: [],
      })
      const sale = await this.update(id, input)
      if (!sale.product_count) throw refusal("sale_has_no_prices")
      return sale
    })
  }

  update(id: string, change: SaleChange): Promise<Sale> {
    return this.atomicPhase_(async (manager) => {
      await manager.query("SELECT 1 FROM price_list WHERE id = $1 FOR NO KEY UPDATE", [id])
      const before = await this.retrieve(id)
      const {
        name,
        status,
        starts_at,
        ends_at,
        percentage,
        product_ids,
        removed_product_ids,
        prices,
      } = change
      // Medusa's type has no null, with which its service clears a date.
      const header = { name, status, starts_at, ends_at } as { name?: string }
      const list = await this.priceListService.update(id, header)
      if (
        (starts_at || ends_at) &&
        list.starts_at &&
        list.ends_at &&
        list.ends_at <= list.starts_at
      )
        throw refusal("sale_ends_before_start", { field: "ends_at" })
      if (
        percentage !== undefined ||
        product_ids?.length ||
        removed_product_ids?.length ||
        prices?.length
      ) {
        await this.changePrices(before, change)
      } else if (before.percentage && ends_at !== undefined) {
        // The prices of a sale that has ended do not follow the regular prices, and the sale may now run again.
        await applyPercentage(manager, id, await this.productIdsOf(id))
      }
      return this.retrieve(id)
    })
  }

  private async changePrices(sale: Sale, change: SaleChange): Promise<void> {
    const {
      percentage = sale.percentage,
      product_ids = [],
      removed_product_ids = [],
      prices = [],
    } = change
    if (!isPlainSale(sale)) throw refusal("sale_not_plain")
    if (percentage && prices.length) throw refusal("sale_prices_with_percentage")
    if (!percentage && product_ids.length) throw refusal("sale_needs_percentage")

    const manager = this.activeManager_
    await manager.query("UPDATE price_list SET markethall_percentage = $2 WHERE id = $1", [
      sale.id,
      percentage,
    ])
    await removeFromSale(manager, sale.id, removed_product_ids)
    if (percentage)
      await applyPercentage(manager, sale.id, [
        ...(await this.productIdsOf(sale.id)),
        ...product_ids,
      ])
    else await changeSalePrices(manager, sale.id, prices)
  }

  private async productIdsOf(id: string): Promise<string[]> {
    const rows: { product_id: string }[] = await this.activeManager_.query(
      `SELECT DISTINCT variant.product_id FROM ${VARIANT_PRICES} WHERE price.price_list_id = $1`,
      [id],
    )
    return rows.map(({ product_id }) => product_id)
  }

  private salesOf(ids: string[]): Promise<Sale[]> {
    const storeId = actingStoreId()
    return asSystem("staff are told that a list is for some customers, but not for whom", () =>
      this.activeManager_.query(SALES_SQL, [ids, storeId]),
    )
  }
}
