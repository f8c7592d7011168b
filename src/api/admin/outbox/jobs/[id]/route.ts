import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { notAllowed } from "../../../../../platform/errors"
import { deleteDeadLetters, retrieveJob } from "../../../../../platform/outbox/jobs"
import { managerOf } from "../../../../support/request"

/** Deletes a background job that has been given up. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id } = await retrieveJob(managerOf(req), req.params.id)
  if (!(await deleteDeadLetters(managerOf(req), { id })))
    throw notAllowed("Only a job that has been given up can be deleted")
  res.json({ id, object: "outbox_job", deleted: true })
}
