import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import LedgerService from "../../../services/ledger"
import { resolve } from "../../../../../api/support/request"
import { AdminGetLedgerParams } from "../../validators"
import { paged } from "../../../../../api/validators/paging"

/** Lists ledger entries. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetLedgerParams, req.query)
  const ledger = resolve(req, LedgerService)
  const [entries, count] = await ledger.listAndCount(...paged(query, "-created_at"))
  res.json({ entries, count, offset: query.offset, limit: query.limit })
}
