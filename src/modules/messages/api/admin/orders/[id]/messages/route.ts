import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MessageService from "../../../../../services/message"
import { AdminPostMessagesReq } from "../../../../validators"

/** Lists the messages about an order. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ messages: await resolve(req, MessageService).listOf(req.params.id) })
}

/** Writes to an order's shopper. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { text, photos } = await validator(AdminPostMessagesReq, req.body)
  res.json({
    message: await resolve(req, MessageService).create(req.params.id, text, undefined, photos),
  })
}
