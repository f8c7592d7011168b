import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { retryJobs } from "../../../../../platform/outbox/jobs"
import { managerOf } from "../../../../support/request"
import { AdminPostOutboxJobsRetryReq } from "../../../../validators/outbox"

/** Retries every background job that has failed, or those of one type or queue. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { type } = await validator(AdminPostOutboxJobsRetryReq, req.body)
  res.json({ count: await retryJobs(managerOf(req), { type }) })
}
