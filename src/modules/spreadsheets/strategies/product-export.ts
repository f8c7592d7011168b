import type { FindConfig, Product } from "@medusajs/medusa"
import { idOf } from "../../../platform/database/selectors"
import { customFields } from "../../custom-fields/current"
import { Uses } from "../../../platform/uses"
import type CatalogueReaderService from "../services/catalogue-reader"
import type ProductService from "../../../services/product"
import type MarkethallTranslationService from "../../translations/services/markethall-translation"
import { exportColumns, exportRows, translationColumns } from "../export"
import { ExportStrategy } from "./support/export-strategy"

export default class ProductExportStrategy extends ExportStrategy<Product> {
  static override identifier = "product-export-strategy"
  static override batchType = "product-export"
  @Uses() protected readonly catalogueReaderService!: CatalogueReaderService
  @Uses() protected readonly markethallTranslationService!: MarkethallTranslationService
  @Uses() protected readonly productService!: ProductService

  protected readonly noun = "product"

  async processJob(id: string): Promise<void> {
    const products = await this.catalogueReaderService.products(
      (await this.records(id)).map((product) => product.id),
    )
    const columns = exportColumns(
      products,
      await this.catalogueReaderService.reference(),
      customFields().product,
    )
    const locales = await this.markethallTranslationService.locales()
    if (locales.length > 1) {
      const stored = await this.markethallTranslationService.stored("product", products.map(idOf))
      columns.push(...locales.flatMap((locale) => translationColumns(products, locale, stored)))
    }
    await this.writeFile(id, "product-export", [
      columns.map(([heading]) => heading),
      ...products.flatMap((product) => exportRows(product, columns)),
    ])
  }

  protected list(selector: object, config: FindConfig<Product>): Promise<[Product[], number]> {
    return this.productService.listAndCount(selector, { ...config, select: ["id"] })
  }
}
