import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { retrieveJob, retryJobs } from "../../../../../../platform/outbox/jobs"
import { managerOf } from "../../../../../support/request"

/** Retries a background job at once. `count` is 0 if the job has not failed. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id } = await retrieveJob(managerOf(req), req.params.id)
  res.json({ count: await retryJobs(managerOf(req), { id }) })
}
