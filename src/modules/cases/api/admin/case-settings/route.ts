import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import MarkethallCaseSettingService from "../../../services/markethall-case-setting"
import { AdminPostCaseSettingsReq } from "../../validators"

/** Says for how many days after shipment a shopper can open a case. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ case_settings: await resolve(req, MarkethallCaseSettingService).retrieve() })
}

/** Changes the period for opening a case, for earlier orders too. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const settings = await validator(AdminPostCaseSettingsReq, req.body)
  res.json({ case_settings: await resolve(req, MarkethallCaseSettingService).update(settings) })
}
