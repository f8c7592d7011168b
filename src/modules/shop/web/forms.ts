import fs from "node:fs/promises"
import { urlencoded, type Request, type Response } from "express"
import multer, { MulterError } from "multer"
import { runMiddleware } from "../../../api/support/request"
import { UPLOAD_OPTIONS } from "../../../api/support/uploads"
import { LIMITS } from "../../../platform/settings/limits"
import { MAX_PHOTOS } from "../../../types/messages"
import { Refused } from "../client/store-api"
import type { Screen } from "./reply"
import type { Shop } from "./shop"

/** The cart's form has two fields for each line. */
const parseFields = urlencoded({ extended: false, limit: "1mb", parameterLimit: 20_000 })

const parseWithPhotos = multer(UPLOAD_OPTIONS).array("photos", MAX_PHOTOS)

/**
 * Parses the posted form. If a field is sent twice, its last value counts. Its photos stay on the disk
 * until the answer has been sent.
 */
export async function readForm(
  req: Request,
  res: Response,
  shop: Shop,
  { assertMayUpload }: Screen,
): Promise<Pick<Shop, "form" | "photos">> {
  const hasPhotos = assertMayUpload && req.is("multipart/form-data")
  if (hasPhotos) await assertMayUpload(shop)
  await runMiddleware(hasPhotos ? parseWithPhotos : parseFields, req, res).catch((error) => {
    const limits = { count: MAX_PHOTOS, megabytes: LIMITS.uploadBytes / 2 ** 20 }
    throw new Refused(
      error instanceof MulterError
        ? shop.t("form.photoLimits", limits)
        : shop.t("error.unreadable"),
    )
  })
  const photos = Array.isArray(req.files) ? req.files : []
  res.once("close", () => photos.forEach(({ path }) => void fs.rm(path, { force: true })))
  const fields = Object.entries(req.body ?? {})
  return {
    photos,
    form: Object.fromEntries(fields.map(([name, value]) => [name, String([value].flat().at(-1))])),
  }
}
