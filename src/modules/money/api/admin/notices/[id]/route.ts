import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import NoticeService from "../../../../services/notice"
import { resolve } from "../../../../../../api/support/request"

/** Takes a notice off the overview. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, NoticeService).dismiss(req.params.id)
  res.json({ id: req.params.id, object: "notice", deleted: true })
}
