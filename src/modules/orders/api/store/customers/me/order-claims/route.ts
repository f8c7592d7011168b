import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { signedInCustomerId } from "../../../../../../../api/support/identity"
import { resolve } from "../../../../../../../api/support/request"
import OrderClaimService from "../../../../../services/order-claim"

/** Mails the account a link that moves the guest orders of its email address to it, if there are any. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, OrderClaimService).request(signedInCustomerId(req) ?? "")
  res.sendStatus(204)
}
