import type { BatchJob, CreateBatchJobInput, FindConfig } from "@medusajs/medusa"
import { prepareListQuery } from "@medusajs/medusa/dist/utils/get-query-config"
import { toFile, type Cell } from "../../../../platform/csv/write"
import { FILE_FORMATS, type FileFormat } from "../../../../types/imports"
import { t } from "../../messages"
import { refusal } from "../../refusals"
import { BatchStrategy } from "./batch-strategy"

const PAGE_SIZE = 500

function formatOf({ context }: Pick<BatchJob, "context">): FileFormat {
  const format = FILE_FORMATS.find((each) => each === (context.format ?? "csv"))
  if (!format) throw refusal("export_format_unknown")
  return format
}

/**
 * The base of the exports. It pages through the records that the job's context selects with
 * `filterable_fields`, `order` and `offset`.
 */
export abstract class ExportStrategy<T> extends BatchStrategy {
  protected abstract readonly noun: "order" | "product"

  protected abstract list(selector: object, config: FindConfig<T>): Promise<[T[], number]>

  override async prepareBatchJobForProcessing(
    job: CreateBatchJobInput,
  ): Promise<CreateBatchJobInput> {
    formatOf(job)
    return job
  }

  override async preProcessBatchJob(id: string): Promise<void> {
    const [, count] = await this.page(await this.job(id), 0, 1)
    await this.reportCount(
      id,
      count,
      `${this.noun}-export-count`,
      t(`count.exported.${this.noun}`, { count }),
    )
  }

  protected async records(id: string): Promise<T[]> {
    const job = await this.job(id)
    const all: T[] = []
    for (let isDone = false; !isDone;) {
      const [records] = await this.page(job, all.length, PAGE_SIZE)
      all.push(...records)
      isDone = records.length < PAGE_SIZE
      await this.report(id, { advancement_count: all.length })
    }
    return all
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

  private page({ context }: BatchJob, skip: number, take: number): Promise<[T[], number]> {
    const { order } = prepareListQuery({ order: context.order as string | undefined }).listConfig
    return this.list(structuredClone(context.filterable_fields ?? {}), {
      skip: skip + Number(context.offset ?? 0),
      take,
      order: { ...order, id: "DESC" },
    })
  }
}
