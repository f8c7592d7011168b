import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { signedInCustomerId } from "../../../../../../../api/support/identity"
import { resolve } from "../../../../../../../api/support/request"
import AccountCartService from "../../../../../services/account-cart"
import { StorePostCustomersCustomerCartReq } from "../../../../validators"

/** Gives the account's open cart, after moving the contents of the cart `cart_id` into it. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { cart_id } = await validator(StorePostCustomersCustomerCartReq, req.body)
  const carts = resolve(req, AccountCartService)
  res.json({ cart: await carts.resume(signedInCustomerId(req) ?? "", cart_id ?? undefined) })
}
