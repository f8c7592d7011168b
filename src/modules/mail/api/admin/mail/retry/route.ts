import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import MailQueueService from "../../../../services/mail-queue"
import { resolve } from "../../../../../../api/support/request"

/** Tries all mail that has failed again, also what has been given up on. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ count: await resolve(req, MailQueueService).retry() })
}
