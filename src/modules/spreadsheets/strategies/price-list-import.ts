import type { BatchJob, PriceListPriceCreateInput } from "@medusajs/medusa"
import { decimalsOf } from "../../../platform/amounts/currencies"
import { FaultList } from "../../../platform/errors"
import { Uses } from "../../../platform/uses"
import { t } from "../messages"
import { refusal } from "../refusals"
import type CatalogueReaderService from "../services/catalogue-reader"
import type PriceListService from "../../../services/price-list"
import { PRICE, keyOf } from "../columns"
import { isMisspelling } from "../formats/headings"
import { priceColumns } from "../plan-prices"
import { Sheet } from "../sheet"
import { TableImportStrategy } from "./support/table-import-strategy"

const ID = "Product Variant ID"
const SKU = "SKU"

/**
 * Medusa's price list import, using the same reader as the product import. It replaces the list's
 * prices.
 */
export default class PriceListImportStrategy extends TableImportStrategy {
  static override identifier = "price-list-import-strategy"
  static override batchType = "price-list-import"
  @Uses() protected readonly catalogueReaderService!: CatalogueReaderService
  @Uses() protected readonly priceListService!: PriceListService

  protected isHeading(heading: string): boolean {
    return [ID, SKU].map(keyOf).includes(keyOf(heading)) || PRICE.test(keyOf(heading))
  }

  override async preProcessBatchJob(id: string): Promise<void> {
    const { length } = await this.pricesIn(await this.job(id))
    await this.reportCount(
      id,
      length,
      "price-list-import-count",
      t("count.prices", { count: length }),
    )
  }

  async processJob(id: string): Promise<void> {
    const job = await this.job(id)
    const prices = await this.pricesIn(job)
    await this.priceListService.clearPrices(String(job.context.price_list_id))
    await this.priceListService.addPrices(String(job.context.price_list_id), prices)
    await this.report(id, { advancement_count: prices.length, progress: 1 })
  }

  private async pricesIn({ context }: BatchJob): Promise<PriceListPriceCreateInput[]> {
    const manager = this.activeManager_
    const { store_id } = await this.priceListService.retrieve(String(context.price_list_id))
    const table = await this.tableOf(context)
    const sheet = new Sheet(
      table,
      table.header.map((heading) => (this.isHeading(heading) ? keyOf(heading) : undefined)),
    )
    for (const heading of table.header.filter(
      (each) => !this.isHeading(each) && isMisspelling(each),
    ))
      sheet.findings.fault(0, t("column.unknown", { column: heading }))
    if (![ID, SKU].some(sheet.has))
      throw refusal("import_variant_column_missing", { id_heading: ID, sku_heading: SKU })
    if (!sheet.keysLike(PRICE).length) throw refusal("import_price_column_missing")
    const columns = priceColumns(sheet, await this.catalogueReaderService.reference())

    const cells = (heading: string): string[] =>
      sheet.rows.flatMap((row) => row.text(heading) ?? [])
    // A SKU is unique only within a store, so it is looked up in the price list's store.
    const variants: { id: string; key: string }[] = await manager.query(
      `SELECT id, id AS key FROM product_variant WHERE deleted_at IS NULL AND id = ANY($1)
       UNION ALL SELECT id, sku FROM product_variant
       WHERE deleted_at IS NULL AND sku = ANY($2) AND store_id IS NOT DISTINCT FROM $3`,
      [cells(ID), cells(SKU), store_id],
    )
    const ids = new Map(variants.map(({ id, key }) => [key, id]))

    const prices = sheet.rows.flatMap((row) => {
      const heading = row.text(ID) ? ID : SKU
      const variant_id =
        ids.get(row.text(heading) ?? "") ?? row.fault(heading, t("cell.variantNotFound"))
      return columns.flatMap(({ key, currency_code, region_id, symbols }) => {
        const amount = row.amount(key, decimalsOf(currency_code), { symbols })
        if (amount === undefined || !variant_id) return []
        return [{ variant_id, amount, currency_code, region_id: region_id ?? undefined }]
      })
    })
    if (sheet.findings.allFaults().length) throw new FaultList(sheet.findings.allFaults())
    return prices
  }
}
