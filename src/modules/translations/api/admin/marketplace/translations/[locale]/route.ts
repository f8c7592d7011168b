import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { MARKETPLACE_ID } from "../../../../../originals"
import MarkethallTranslationService from "../../../../../services/markethall-translation"
import { AdminPostMarketplaceTranslationReq } from "../../../../validators"

/** Gives the marketplace's description, payment instructions and legal pages in one language, with the original. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { locale } = req.params
  res.json(
    await resolve(req, MarkethallTranslationService).retrieve(
      "marketplace",
      MARKETPLACE_ID,
      locale,
    ),
  )
}

/** Translates the marketplace's description, payment instructions and legal pages. Null or an empty text removes a translation. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { locale } = req.params
  const changes = await validator(AdminPostMarketplaceTranslationReq, req.body)
  res.json(
    await resolve(req, MarkethallTranslationService).update(
      "marketplace",
      MARKETPLACE_ID,
      locale,
      changes,
    ),
  )
}
