import type { FindConfig, Product } from "@medusajs/medusa"
import { customFields } from "../custom-fields/current"
import { exportColumns, exportRows } from "../spreadsheet/export"
import { ExportStrategy } from "./support/export-strategy"

export default class ProductExportStrategy extends ExportStrategy<Product> {
  static override identifier = "product-export-strategy"
  static override batchType = "product-export"
  protected readonly noun = "product"

  async processJob(id: string): Promise<void> {
    const reader = this.__container__.catalogueReaderService.withTransaction(this.activeManager_)
    const products = await reader.products((await this.records(id)).map((product) => product.id))
    const columns = exportColumns(products, await reader.reference(), customFields().product)
    await this.writeFile(id, "product-export", [
      columns.map(([heading]) => heading),
      ...products.flatMap((product) => exportRows(product, columns)),
    ])
  }

  protected list(selector: object, config: FindConfig<Product>): Promise<[Product[], number]> {
    return this.__container__.productService
      .withTransaction(this.activeManager_)
      .listAndCount(selector, { ...config, select: ["id"] })
  }
}
