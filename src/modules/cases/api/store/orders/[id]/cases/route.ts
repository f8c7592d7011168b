import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallCaseService from "../../../../../services/markethall-case"
import { StorePostCasesReq } from "../../../../validators"

/** Lists a purchase's cases, and the store orders about which one can be opened. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json(await resolve(req, MarkethallCaseService).listOfPurchase(req.params.id))
}

/** Opens a case about one of a purchase's store orders. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const complaint = await validator(StorePostCasesReq, req.body)
  res.json({ case: await resolve(req, MarkethallCaseService).open(req.params.id, complaint) })
}
