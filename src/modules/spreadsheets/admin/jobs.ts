import type { BatchJob } from "@medusajs/medusa"
import type { Api } from "../../../admin/shared/api"
/** Waits until a batch job is past the work that it is doing. */
export async function jobAfter(api: Api, id: string, busy: string[]): Promise<BatchJob> {
  for (;;) {
    const { batch_job } = await api.get<{ batch_job: BatchJob }>(`/batch-jobs/${id}`)
    if (!busy.includes(batch_job.status)) return batch_job
    await new Promise((resolve) => setTimeout(resolve, 500))
  }
}

/** Refuses a job that did not complete, with its faults. */
export async function finished(api: Api, id: string): Promise<BatchJob> {
  const job = await jobAfter(api, id, ["created", "pre_processed", "confirmed", "processing"])
  if (job.status !== "completed")
    throw new Error(faultsOf(job).join("\n") || `The job was ${job.status}`)
  return job
}

export const faultsOf = ({ result }: BatchJob): string[] =>
  (result?.errors ?? []).map((error) => (typeof error === "string" ? error : error.message))
