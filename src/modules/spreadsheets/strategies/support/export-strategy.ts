import type { BatchJob, FindConfig } from "@medusajs/medusa"
import { prepareListQuery } from "@medusajs/medusa/dist/utils/get-query-config"
import { BatchStrategy } from "./batch-strategy"

const PAGE = 500

/** Pages through what an export's context asks for: `filterable_fields`, `order` and `offset`. */
export abstract class ExportStrategy<T> extends BatchStrategy {
  protected abstract readonly noun: string

  protected abstract list(selector: object, config: FindConfig<T>): Promise<[T[], number]>

  override async preProcessBatchJob(id: string): Promise<void> {
    const [, count] = await this.page(await this.job(id), 0, 1)
    await this.reportCount(
      id,
      count,
      `${this.noun}-export-count`,
      `There will be ${count} ${this.noun}s exported by this action`,
    )
  }

  protected async records(id: string): Promise<T[]> {
    const job = await this.job(id)
    const all: T[] = []
    for (let isDone = false; !isDone;) {
      const [records] = await this.page(job, all.length, PAGE)
      all.push(...records)
      isDone = records.length < PAGE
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
