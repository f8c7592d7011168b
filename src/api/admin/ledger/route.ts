import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import LedgerService from "../../../services/ledger"
import { resolve } from "../../support/request"
import { AdminGetLedgerParams } from "../../validators/money"
import { paged } from "../../validators/paging"

/** Lists ledger entries. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetLedgerParams, req.query)
  const ledger = resolve(req, LedgerService)
  const [entries, count] = await ledger.listAndCount(...paged(query, "-created_at"))
  res.json({ entries, count, offset: query.offset, limit: query.limit })
}
