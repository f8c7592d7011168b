import type { BatchJob } from "@medusajs/medusa"
import type { Api } from "../../../admin/shared/api"
import type { ImportChoices, ImportPreview, ImportSource } from "../../../types/imports"
import { t } from "./messages"

type ImportContext = ImportChoices & { fileKey: string; store_id?: string }

export type ImportJob = BatchJob & {
  context: ImportContext
  result: { source?: ImportSource; preview?: ImportPreview }
}

/** Polls a batch job until its status is none of the `busy` statuses. */
async function pollWhile(api: Api, id: string, busy: string[]): Promise<BatchJob> {
  for (;;) {
    const { batch_job } = await api.get<{ batch_job: BatchJob }>(`/batch-jobs/${id}`)
    if (!busy.includes(batch_job.status)) return batch_job
    await new Promise((resolve) => setTimeout(resolve, 500))
  }
}

/** Waits for a job to end. Throws with the job's errors if the job did not complete. */
export async function waitForCompletion(api: Api, id: string): Promise<BatchJob> {
  const job = await pollWhile(api, id, ["created", "pre_processed", "confirmed", "processing"])
  if (job.status === "completed") return job
  const outcome = job.status === "canceled" ? t("batchJob.canceled") : t("batchJob.failed")
  throw new Error(errorsOf(job).join("\n") || outcome)
}

export const errorsOf = ({ result }: BatchJob): string[] =>
  (result?.errors ?? []).map((error) => (typeof error === "string" ? error : error.message))

/** Starts an import as a dry run, and waits for its preview or its errors. */
export async function startDryRun(api: Api, type: string, context: object): Promise<BatchJob> {
  const { batch_job } = await api.post<{ batch_job: BatchJob }>("/batch-jobs", {
    type,
    dry_run: true,
    context,
  })
  return pollWhile(api, batch_job.id, ["created"])
}

export const checkFile = (api: Api, context: ImportContext): Promise<ImportJob> =>
  startDryRun(api, "product-import", context) as Promise<ImportJob>

function hasSameLayout(
  { result: { source: now } }: ImportJob,
  { context, result: { source: then } }: ImportJob,
): boolean {
  if (!now || !then) return Boolean(context.encoding)
  const headingsOf = ({ format, columns }: ImportSource): string =>
    JSON.stringify(columns?.map(({ heading }) => heading).sort() ?? format)
  return (
    headingsOf(now) === headingsOf(then) ||
    (now.sheets.length > 1 && String(now.sheets) === String(then.sheets))
  )
}

/** Checks a file with the choices of the latest completed import that had the same layout, if there is one. */
export async function checkWithEarlierChoices(
  api: Api,
  context: ImportContext,
): Promise<ImportJob> {
  const job = await checkFile(api, context)
  const { batch_jobs } = await api.get<{ batch_jobs: ImportJob[] }>(
    "/batch-jobs?type[]=product-import&limit=100",
  )
  const earlier = batch_jobs.find(
    (each) =>
      each.status === "completed" &&
      each.context.currency_code &&
      each.context.store_id === context.store_id &&
      hasSameLayout(job, each),
  )
  if (!earlier) return job
  if (job.status === "pre_processed") await api.post(`/batch-jobs/${job.id}/cancel`)
  return checkFile(api, { ...earlier.context, ...context })
}
