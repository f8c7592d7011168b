import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import SampleService from "../../../../services/sample"
import { resolve } from "../../../support/request"

/** Makes a product to try things with. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ product: await resolve(req, SampleService).createProduct() })
}
