import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import MessageService from "../../../services/message"
import { AdminGetMessagesParams } from "../../validators"

/** Lists the latest message about each order. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetMessagesParams, req.query)
  const [conversations, count] = await resolve(req, MessageService).listConversations(query)
  res.json({ conversations, count, offset: query.offset, limit: query.limit })
}
