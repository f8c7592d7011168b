import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { listJobs } from "../../../../platform/outbox/jobs"
import { managerOf } from "../../../support/request"
import { AdminGetOutboxJobsParams } from "../../../validators/outbox"

/** Lists the background jobs that are not done, the oldest first, without their payloads. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { limit, offset, ...filter } = await validator(AdminGetOutboxJobsParams, req.query)
  const [jobs, count] = await listJobs(managerOf(req), filter, { limit, offset })
  res.json({ jobs, count, offset, limit })
}
