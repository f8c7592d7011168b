import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { receivePhotos } from "../../../../receive-photos"

/** Uploads private photos for a message about an order, as multipart `files`. Send their keys as `photos`. */
export const POST = (req: MedusaRequest, res: MedusaResponse): Promise<void> =>
  receivePhotos(req, res)
