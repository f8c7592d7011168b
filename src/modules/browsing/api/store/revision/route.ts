import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import RevisionService from "../../../services/revision"

/** Gives a token that changes whenever the catalogue does, or null if changes cannot be tracked. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.set("Cache-Control", "no-store")
  res.json({ revision: await resolve(req, RevisionService).current() })
}
