import { AbstractFileService } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import fs from "node:fs"
import path from "node:path"
import { PassThrough } from "node:stream"
import { pipeline } from "node:stream/promises"
import { actingStoreId, isVisitor } from "../access/actor"
import { dataPath, jwtSecret } from "../config/data-dir"
import { LIMITS } from "../config/limits"
import { settings } from "../config/settings"
import { notFound } from "../errors"
import { MARKETPLACE, newKey, parseKey, type Visibility } from "../files/keys"
import { signedQuery } from "../files/links"

export interface Upload {
  url: string
  key: string
}

type Source = Pick<Express.Multer.File, "originalname" | "path">
type UploadStream = Awaited<ReturnType<AbstractFileService["getUploadStreamDescriptor"]>>

const urlOf = (key: string): string => `${settings().publicUrl}/files/${key}`

/** Keeps files under DATA_DIR, public and private apart, in a folder for each store. */
export default class LocalFileService extends AbstractFileService {
  static LIFE_TIME = Lifetime.SINGLETON

  constructor(container: Record<string, unknown>) {
    super(container)
  }

  upload(file: Source): Promise<Upload> {
    return this.keep("public", file)
  }

  uploadProtected(file: Source): Promise<Upload> {
    return this.keep("private", file)
  }

  async getUploadStreamDescriptor(file: {
    name: string
    ext?: string
    isPrivate?: boolean
  }): Promise<UploadStream> {
    const visibility = file.isPrivate === false ? "public" : "private"
    const fileKey = await this.reserve(visibility, `${file.name}.${file.ext ?? "bin"}`)
    const writeStream = new PassThrough()
    const promise = pipeline(writeStream, fs.createWriteStream(dataPath("files", fileKey)))
    // Callers await it only after their last write, and not at all if they fail before.
    promise.catch(() => undefined)
    return { writeStream, promise, fileKey, url: urlOf(fileKey) }
  }

  async getDownloadStream({ fileKey }: { fileKey: string }): Promise<NodeJS.ReadableStream> {
    return fs.createReadStream(this.pathOf(fileKey))
  }

  async getPresignedDownloadUrl({ fileKey }: { fileKey: string }): Promise<string> {
    this.pathOf(fileKey)
    const expires = Math.floor(Date.now() / 1000) + LIMITS.downloadLinkSeconds
    return `${urlOf(fileKey)}?${signedQuery(jwtSecret(), fileKey, expires)}`
  }

  async delete({ fileKey }: { fileKey: string }): Promise<void> {
    await fs.promises.rm(this.pathOf(fileKey))
  }

  /** Where a file is, if it exists and the actor may have it. */
  pathOf(key: string): string {
    const owner = parseKey(key)?.owner
    const isAllowed = owner && !isVisitor() && owner === (actingStoreId() ?? owner)
    if (!isAllowed || !fs.existsSync(dataPath("files", key))) throw notFound("File", key)
    return dataPath("files", key)
  }

  private async keep(visibility: Visibility, file: Source): Promise<Upload> {
    const key = await this.reserve(visibility, file.originalname)
    await fs.promises.copyFile(file.path, dataPath("files", key))
    return { key, url: urlOf(key) }
  }

  private async reserve(visibility: Visibility, name: string): Promise<string> {
    const key = newKey(visibility, actingStoreId() ?? MARKETPLACE, name)
    await fs.promises.mkdir(path.dirname(dataPath("files", key)), { recursive: true })
    return key
  }
}
