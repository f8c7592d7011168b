import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { deleteDeadLetters, retrieveJob } from "../../../../../platform/outbox/jobs"
import { refusal } from "../../../../support/refusals"
import { managerOf } from "../../../../support/request"

/** Deletes a background job that has been given up. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id } = await retrieveJob(managerOf(req), req.params.id)
  if (!(await deleteDeadLetters(managerOf(req), { id }))) throw refusal("job_not_given_up")
  res.json({ id, object: "outbox_job", deleted: true })
}
