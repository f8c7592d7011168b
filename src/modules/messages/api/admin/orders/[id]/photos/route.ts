import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { receivePhotos } from "../../../../receive-photos"

/** Uploads private photos for a message about an order, as multipart `files`. Send their keys as `photos`. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await receivePhotos(req, res)
}
