import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import MailQueueService from "../../../../services/mail-queue"
import { resolve } from "../../../../../../api/support/request"

/** Deletes the mail that has been given up on. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ count: await resolve(req, MailQueueService).dropAbandoned() })
}
