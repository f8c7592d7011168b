import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { managerOf } from "../../../../../../api/support/request"
import { retryJobs } from "../../../../../../platform/outbox/jobs"
import { MAIL_QUEUE } from "../../../../outbox"

/** Retries all mail that has failed, including abandoned mail. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ count: await retryJobs(managerOf(req), { type: MAIL_QUEUE }) })
}
