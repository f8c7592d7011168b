import { AdminPostInvitesReq as MedusaAdminPostInvitesReq } from "@medusajs/medusa"
import { OptionalId } from "./decorators"

export class AdminPostInvitesReq extends MedusaAdminPostInvitesReq {
  @OptionalId() store_id?: string | null
}
