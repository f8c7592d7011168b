import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import MarkethallTranslationService from "../../../../../../services/markethall-translation"
import { AdminPostCategoryTranslationReq } from "../../../../../validators"

/** Gives a category's name and description in one language, with the original. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  res.json(await resolve(req, MarkethallTranslationService).retrieve("category", id, locale))
}

/** Translates a category's name and description. Null or an empty text removes a translation. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  const changes = await validator(AdminPostCategoryTranslationReq, req.body)
  res.json(await resolve(req, MarkethallTranslationService).update("category", id, locale, changes))
}
