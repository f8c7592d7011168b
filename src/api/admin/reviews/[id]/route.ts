import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import ReviewService from "../../../../services/review"
import { resolve } from "../../../support/request"

/** Gives a review. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ review: await resolve(req, ReviewService).retrieve(req.params.id) })
}
