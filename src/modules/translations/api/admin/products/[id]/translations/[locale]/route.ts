import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import MarkethallTranslationService from "../../../../../../services/markethall-translation"
import { AdminPostProductTranslationReq } from "../../../../../validators"

/** Gives a product's texts and options in one language, with the original. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  res.json(await resolve(req, MarkethallTranslationService).retrieve("product", id, locale))
}

/** Translates a product's texts and options. Null or an empty text removes a translation. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  const changes = await validator(AdminPostProductTranslationReq, req.body)
  res.json(await resolve(req, MarkethallTranslationService).update("product", id, locale, changes))
}
