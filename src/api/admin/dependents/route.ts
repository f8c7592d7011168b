import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import MarkethallDependentService from "../../../services/markethall-dependent"
import { resolve } from "../../support/request"
import { AdminGetDependentsParams } from "../../validators/dependents"

/** Lists what depends on a record, and what deleting or closing the record would do. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { kind, id } = await validator(AdminGetDependentsParams, req.query)
  res.json({ dependents: await resolve(req, MarkethallDependentService).list(kind, id) })
}
