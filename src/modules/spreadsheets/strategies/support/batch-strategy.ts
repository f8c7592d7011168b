import { buffer } from "node:stream/consumers"
import { AbstractBatchJobStrategy, type BatchJob, type BatchJobService } from "@medusajs/medusa"
import { toFile, type Cell } from "../../../../platform/csv/write"
import { KINDS, Refusal } from "../../../../platform/refusals"
import { Uses } from "../../../../platform/uses"
import type StoreFileService from "../../../../services/store-file"
import { FILE_FORMATS, type FileFormat } from "../../../../types/imports"
import { refusal } from "../../refusals"

/**
 * Refuses a file at once only if it is too large. Its other faults are left for the job to report,
 * where the dashboard shows them.
 */
export async function refuseTooLarge(reading: Promise<unknown>): Promise<void> {
  await reading.catch((error) => {
    if (error instanceof Refusal && error.status === KINDS.tooLarge.status) throw error
  })
}

export function formatOf({ context }: Pick<BatchJob, "context">): FileFormat {
  const format = FILE_FORMATS.find((each) => each === (context.format ?? "csv"))
  if (!format) throw refusal("export_format_unknown")
  return format
}

/**
 * The base of Markethall's imports and exports. The batch runner calls them as the job's creator.
 */
export abstract class BatchStrategy extends AbstractBatchJobStrategy {
  @Uses() protected readonly batchJobService!: BatchJobService
  @Uses() protected readonly storeFileService!: StoreFileService

  protected batchJobService_: BatchJobService

  constructor(container: { batchJobService: BatchJobService }) {
    super(container)
    this.batchJobService_ = container.batchJobService
  }

  async buildTemplate(): Promise<string> {
    throw new Error("The template is data/product-import-template.csv")
  }

  protected job(id: string): Promise<BatchJob> {
    return this.batchJobService.retrieve(id)
  }

  /**
   * Merges fields into the job's result. It writes outside the job's transaction, so that the
   * dashboard sees the progress while the job runs.
   */
  protected async report(id: string, result: object): Promise<void> {
    await this.activeManager_.connection.query(
      "UPDATE batch_job SET result = coalesce(result, '{}') || $2::jsonb, updated_at = now() WHERE id = $1",
      [id, JSON.stringify(result)],
    )
  }

  protected reportCount(id: string, count: number, key: string, message: string): Promise<void> {
    return this.report(id, {
      count,
      advancement_count: 0,
      stat_descriptors: [{ key, name: key, message }],
    })
  }

  /** Writes the export's file. CSV uses semicolons, as Medusa's exports do. */
  protected async writeFile(id: string, name: string, rows: Cell[][]): Promise<void> {
    const ext = formatOf(await this.job(id))
    const bytes = await toFile(rows, ext, ";")
    const file = await this.storeFileService.getUploadStreamDescriptor({ name, ext })
    file.writeStream.end(bytes)
    await file.promise
    await this.report(id, { file_key: file.fileKey, file_size: bytes.length, progress: 1 })
  }

  protected async readFile(key: unknown): Promise<Buffer> {
    return buffer(await this.storeFileService.getDownloadStream({ fileKey: String(key) }))
  }
}
