import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import MarkethallTranslationService from "../../../../../../services/markethall-translation"
import { AdminPostStoreTranslationReq } from "../../../../../validators"

/** Gives a store's description and return policy in one language, with the original. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  res.json(await resolve(req, MarkethallTranslationService).retrieve("store", id, locale))
}

/** Translates a store's description and return policy. Null or an empty text removes a translation. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, locale } = req.params
  const changes = await validator(AdminPostStoreTranslationReq, req.body)
  res.json(await resolve(req, MarkethallTranslationService).update("store", id, locale, changes))
}
