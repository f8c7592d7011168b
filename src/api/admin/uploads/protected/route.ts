import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import StoreFileService from "../../../../services/store-file"
import { resolve } from "../../../support/request"
import { receiveUploads } from "../../../support/uploads"

/** Uploads private files, sent as the form field `files`. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await receiveUploads(req, res, (file) => resolve(req, StoreFileService).uploadProtected(file))
}
