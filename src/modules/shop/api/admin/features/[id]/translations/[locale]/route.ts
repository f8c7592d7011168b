import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import MarkethallTranslationService from "../../../../../../../translations/services/markethall-translation"
import { AdminPostFeatureTranslationReq } from "../../../../../../../translations/api/validators"

/** Gives a banner's title and text in one language, with the original. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  res.json(await resolve(req, MarkethallTranslationService).retrieve("feature", id, locale))
}

/** Translates a banner's title and text. Null or an empty text removes a translation. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  const changes = await validator(AdminPostFeatureTranslationReq, req.body)
  res.json(await resolve(req, MarkethallTranslationService).update("feature", id, locale, changes))
}
