import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import UserService from "../../../services/user"
import { resolve } from "../../support/request"
import { AdminPostPasswordReq } from "../../validators/password"

/** Changes the caller's own password, given the current one. The caller's other sign-ins end. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { current_password, password } = await validator(AdminPostPasswordReq, req.body)
  res.json({ user: await resolve(req, UserService).changeOwnPassword(current_password, password) })
}
