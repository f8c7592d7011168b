import type { AbstractFileService, MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import type { Express } from "express"
import { preparePicture } from "../../../platform/files/uploaded-picture"
import type { Upload } from "../../../services/store-file"
import { resolve } from "../../support/request"
import { receiveUploads } from "../../support/uploads"

/** Uploads public files, sent as the form field `files`. Uses a plugin's file service, if there is one. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const save = (file: Express.Multer.File): Promise<Upload> =>
    resolve<AbstractFileService>(req, "fileService").upload(file)
  await receiveUploads(req, res, save, preparePicture)
}
