import type { BatchJob, CreateBatchJobInput, Store } from "@medusajs/medusa"
import { actingStoreId } from "../../../access/actor"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import { savingProducts } from "../../../services/support/saving"
import type VendorService from "../../../services/vendor"
import type ProductVariantInventoryService from "../../orders/services/product-variant-inventory"
import { changesProduct, changesVariant, type ProductChange } from "../catalogue"
import { t } from "../messages"
import type CatalogueWriterService from "../services/catalogue-writer"
import type ImportPlanService from "../services/import-plan"
import { BatchStrategy, refuseTooLarge } from "./support/batch-strategy"

const PRODUCTS_AT_ONCE = 200
/** The numbers of written products after which the planner's statistics are refreshed. */
const STATISTICS_AFTER = [200, 1000, 5000]

const sizeOf = (changes: ProductChange[]): number =>
  changes.reduce((size, { variants }) => size + 1 + variants.length, 0)

export default class ProductImportStrategy extends BatchStrategy {
  static override identifier = "product-import-strategy"
  static override batchType = "product-import"
  @Uses() protected readonly importPlanService!: ImportPlanService
  @Uses() protected readonly catalogueWriterService!: CatalogueWriterService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly vendorService!: VendorService

  override async prepareBatchJobForProcessing(
    job: CreateBatchJobInput,
  ): Promise<CreateBatchJobInput> {
    await this.storeOf(job)
    await refuseTooLarge(
      this.importPlanService.read(await this.readFile(job.context.fileKey), job.context),
    )
    return job
  }

  override async preProcessBatchJob(id: string): Promise<void> {
    const { changes, preview: previewed } = await this.plan(await this.job(id))
    const preview = await previewed()
    const { products, variants } = preview.counts
    const message = t("count.products", {
      products_created: products.created,
      products_updated: products.updated,
      variants_created: variants.created,
      variants_updated: variants.updated,
    })
    await this.report(id, { preview })
    await this.reportCount(id, sizeOf(changes), "product-import-count", message)
  }

  /**
   * Plans the import again, since the catalogue may have changed since the preview, and then writes
   * it.
   */
  async processJob(id: string): Promise<void> {
    const manager = this.activeManager_
    // Only one import runs at a time, so that two cannot choose the same handle.
    await manager.query("SELECT pg_advisory_xact_lock(hashtext('product import'))")
    const job = await this.job(id)
    const store = await this.storeOf(job)
    const { changes } = await this.plan(job)
    // Products are locked before variants, as in every other write, to avoid deadlocks.
    await manager.query("SELECT 1 FROM product WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE", [
      changes.filter((change) => !change.isNew && changesProduct(change)).map(idOf),
    ])
    const stocked = changes.flatMap(({ variants }) =>
      variants.filter((each) => !each.isNew && changesVariant(each)),
    )
    await this.productVariantInventoryService.lockVariants(stocked.map((variant) => variant.id))

    for (let from = 0, done = 0; from < changes.length; from += PRODUCTS_AT_ONCE) {
      const batch = changes.slice(from, from + PRODUCTS_AT_ONCE)
      const changed = batch.filter(changesProduct)
      if (changed.length) {
        await savingProducts(
          this,
          changed.map((change) => change.id),
          () => this.catalogueWriterService.write(changed, store),
        )
      }
      if (changed.length === PRODUCTS_AT_ONCE && STATISTICS_AFTER.includes(from + changed.length)) {
        await this.catalogueWriterService.refreshStatistics()
      }
      done += sizeOf(batch)
      await this.report(id, { advancement_count: done, progress: done / sizeOf(changes) })
    }
  }

  /** Staff import into their store. A super-admin names one, or imports for the marketplace. */
  private async storeOf({ context }: Pick<BatchJob, "context">): Promise<Store | null> {
    const id = actingStoreId() ?? context.store_id
    if (!id) return null
    const store = await this.vendorService.retrieve(String(id))
    return store.is_default ? null : store
  }

  private async plan(job: BatchJob): ReturnType<ImportPlanService["plan"]> {
    const store = await this.storeOf(job)
    const { sheet, source } = await this.importPlanService.open(
      await this.readFile(job.context.fileKey),
      job.context,
      store,
    )
    await this.report(job.id, { source })
    return this.importPlanService.plan(sheet, store)
  }
}
