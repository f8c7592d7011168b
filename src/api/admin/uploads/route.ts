import type { AbstractFileService, MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { cleanPicture } from "../../../platform/files/pictures"
import { resolve } from "../../support/request"
import { receiveUploads } from "../../support/uploads"

/** Uploads public files, sent as the form field `files`. Uses a plugin's file service, if there is one. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await receiveUploads(req, res, async (file) => {
    await cleanPicture(file.path)
    return resolve<AbstractFileService>(req, "fileService").upload(file)
  })
}
