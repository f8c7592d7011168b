import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MessageService from "../../../../../services/message"
import { StorePostMessagesReq } from "../../../../validators"

/** Lists the messages about a purchase. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ messages: await resolve(req, MessageService).listOf(req.params.id) })
}

/** Writes to one of a purchase's stores. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { text, photos, store_order_id } = await validator(StorePostMessagesReq, req.body)
  res.json({
    message: await resolve(req, MessageService).create(
      req.params.id,
      text,
      store_order_id ?? undefined,
      photos,
    ),
  })
}
