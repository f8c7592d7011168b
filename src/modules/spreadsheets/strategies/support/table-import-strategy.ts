import type { BatchJob, CreateBatchJobInput } from "@medusajs/medusa"
import { readTable } from "../../../../platform/csv/read"
import type { Table } from "../../../../platform/csv/table"
import { choicesIn } from "../../choices"
import { BatchStrategy, refuseTooLarge } from "./batch-strategy"

/** The base of the imports whose file is one table with known headings. */
export abstract class TableImportStrategy extends BatchStrategy {
  protected abstract isHeading(heading: string): boolean

  override async prepareBatchJobForProcessing(
    job: CreateBatchJobInput,
  ): Promise<CreateBatchJobInput> {
    choicesIn(job.context)
    await refuseTooLarge(this.tableOf(job.context))
    return job
  }

  protected async tableOf(context: BatchJob["context"]): Promise<Table> {
    const bytes = await this.readFile(context.fileKey)
    const countHeadings = (header: string[]): number =>
      header.filter((heading) => this.isHeading(heading)).length
    return readTable(bytes, countHeadings, choicesIn(context))
  }
}
