import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import InviteService from "../../../services/invite"
import { auditAs } from "../../middlewares/audit"
import { resolve } from "../../support/request"
import { AdminPostInvitesReq } from "../../validators/invites"

/**
 * The gate authenticates this route. Medusa's own check would also cover /admin/invites/accept,
 * which must stay open.
 */
export const AUTHENTICATE = false

/** Invites someone to a store. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const input = await validator(AdminPostInvitesReq, req.body)
  const invite = await resolve(req, InviteService).send(input)
  auditAs(res, invite.id)
  res.sendStatus(200)
}
