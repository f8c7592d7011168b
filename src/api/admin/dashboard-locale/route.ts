import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import StoreService from "../../../services/store"
import { resolve } from "../../support/request"

/** Gives the language of the user's dashboard. A super-admin keeps theirs while viewing as a store. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { locale } = await resolve(req, StoreService).retrieve()
  res.json({ locale })
}
