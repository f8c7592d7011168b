import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../support/request"
import { AdminPostReviewReplyReq } from "../../../../validators/catalogue"

/** Sets or removes the store's reply. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { reply } = await validator(AdminPostReviewReplyReq, req.body)
  res.json({ review: await resolve(req, "reviewService").reply(req.params.id, reply) })
}
