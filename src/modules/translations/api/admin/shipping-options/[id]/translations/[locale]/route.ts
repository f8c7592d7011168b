import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import MarkethallTranslationService from "../../../../../../services/markethall-translation"
import { AdminPostShippingOptionTranslationReq } from "../../../../../validators"

/** Gives a shipping option's name in one language, with the original. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  res.json(await resolve(req, MarkethallTranslationService).retrieve("shipping_option", id, locale))
}

/** Translates a shipping option's name. Null or an empty text removes a translation. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  const changes = await validator(AdminPostShippingOptionTranslationReq, req.body)
  res.json(
    await resolve(req, MarkethallTranslationService).update("shipping_option", id, locale, changes),
  )
}
