import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import LedgerService from "../../../services/ledger"
import { resolve } from "../../../../../api/support/request"
import { StoreChoice } from "../../validators"

/** Gives a store's balance in each currency. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(StoreChoice, req.query)
  res.json({ balances: await resolve(req, LedgerService).balances(store_id) })
}
