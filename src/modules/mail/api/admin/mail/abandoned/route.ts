import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { managerOf } from "../../../../../../api/support/request"
import { deleteDeadLetters } from "../../../../../../platform/outbox/jobs"
import { MAIL_QUEUE } from "../../../../outbox"

/** Deletes the mail that has been abandoned after failing. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ count: await deleteDeadLetters(managerOf(req), { type: MAIL_QUEUE }) })
}
