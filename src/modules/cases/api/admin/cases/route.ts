import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import MarkethallCaseService from "../../../services/markethall-case"
import { AdminGetCasesParams } from "../../validators"

/** Lists cases. Those that have not ended come first, the oldest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetCasesParams, req.query)
  const [cases, count] = await resolve(req, MarkethallCaseService).listAndCount(query)
  res.json({ cases, count, offset: query.offset, limit: query.limit })
}
