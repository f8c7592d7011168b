import type { Request } from "express"
import { refusal } from "../../../access/refusals"
import { signedInCustomerId } from "../../../api/support/identity"

/** The customer whose lists a request reads or changes. */
export function customerIdOf(req: Request): string {
  const id = signedInCustomerId(req)
  if (!id) throw refusal("sign_in_required")
  return id
}
