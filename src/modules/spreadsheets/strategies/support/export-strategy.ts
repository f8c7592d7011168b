import type { BatchJob, CreateBatchJobInput, FindConfig } from "@medusajs/medusa"
import { prepareListQuery } from "@medusajs/medusa/dist/utils/get-query-config"
import { t } from "../../messages"
import { BatchStrategy, formatOf } from "./batch-strategy"

const PAGE_SIZE = 500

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

  private page({ context }: BatchJob, skip: number, take: number): Promise<[T[], number]> {
    const { order } = prepareListQuery({ order: context.order as string | undefined }).listConfig
    return this.list(structuredClone(context.filterable_fields ?? {}), {
      skip: skip + Number(context.offset ?? 0),
      take,
      order: { ...order, id: "DESC" },
    })
  }
}
