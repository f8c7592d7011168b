import type { Request, Response } from "express"
import { resolve } from "../../../api/support/request"
import { receiveUploads } from "../../../api/support/uploads"
import MarkethallOrderPhotoService, { preparePhoto } from "../services/markethall-order-photo"
import MessageService from "../services/message"

export async function receivePhotos(req: Request, res: Response): Promise<void> {
  const { id } = req.params
  // An order that does not exist is refused before its photos are read.
  await resolve(req, MessageService).storeOrdersOf(id)
  const photos = resolve(req, MarkethallOrderPhotoService)
  await receiveUploads(req, res, (file) => photos.upload(id, file), preparePhoto)
}
