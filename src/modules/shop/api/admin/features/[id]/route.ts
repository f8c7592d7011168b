import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import FeatureService from "../../../../services/feature"
import { AdminPostFeaturesFeatureReq } from "../../../validators"

/** Changes a feature's dates or text. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const changes = await validator(AdminPostFeaturesFeatureReq, req.body)
  res.json({ feature: await resolve(req, FeatureService).update(req.params.id, changes) })
}

/** Takes a feature off the home page. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, FeatureService).delete(req.params.id)
  res.json({ id: req.params.id, object: "feature", deleted: true })
}
