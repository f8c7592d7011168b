import {
  AdminPostInvitesInviteAcceptReq,
  validator,
  type MedusaRequest,
  type MedusaResponse,
} from "@medusajs/medusa"
import InviteService from "../../../../services/invite"
import { auditAs } from "../../../middlewares/audit"
import { resolve } from "../../../support/request"

export const AUTHENTICATE = false

/** Accepts an invite, and joins its store. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { token, user } = await validator(AdminPostInvitesInviteAcceptReq, req.body)
  const joined = await resolve(req, InviteService).accept(token, user)
  auditAs(res, joined.id)
  res.sendStatus(200)
}
