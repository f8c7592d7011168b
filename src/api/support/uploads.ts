import fs from "node:fs/promises"
import type { Request, Response, Express } from "express"
import multer, { MulterError } from "multer"
import { dataPath } from "../../platform/settings/data-dir"
import { LIMITS } from "../../platform/settings/limits"
import type { Upload } from "../../services/store-file"
import { auditAs } from "../middlewares/audit"
import { refusal } from "./refusals"
import { runMiddleware } from "./request"

export const UPLOAD_OPTIONS = {
  dest: dataPath("incoming"),
  limits: { fileSize: LIMITS.uploadBytes, files: LIMITS.uploadFiles, fields: 20 },
  // Browsers send file names in UTF-8, and multer would read them as Latin-1.
  defParamCharset: "utf8",
}

const parseFiles = multer(UPLOAD_OPTIONS).array("files")

function uploadError(error: NodeJS.ErrnoException): Error {
  if (error instanceof MulterError && error.code === "LIMIT_FILE_SIZE") {
    return refusal("upload_too_large", { limit: LIMITS.uploadBytes })
  }
  // A failed system call, such as a disk error, is the server's fault and not the client's.
  return error.syscall ? error : refusal("upload_unreadable", { detail: error.message })
}

/**
 * Reads the request's files, passes each to `save`, and answers as Medusa does. If `prepare` refuses one
 * file, none is saved.
 */
export async function receiveUploads(
  req: Request,
  res: Response,
  save: (file: Express.Multer.File) => Promise<Upload>,
  prepare = async (file: Express.Multer.File): Promise<Express.Multer.File> => file,
): Promise<void> {
  await runMiddleware(parseFiles, req, res).catch((error) => Promise.reject(uploadError(error)))
  const files = Array.isArray(req.files) ? req.files : []
  try {
    if (!files.length) throw refusal("upload_missing")
    const prepared = []
    for (const file of files) prepared.push(await prepare(file))
    const uploads = await Promise.all(prepared.map(save))
    auditAs(res, req.params.id ?? uploads[0].key)
    res.json({ uploads })
  } finally {
    await Promise.all(files.map((file) => fs.rm(file.path, { force: true })))
  }
}
