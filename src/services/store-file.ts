import fs from "node:fs"
import { PassThrough } from "node:stream"
import { AbstractFileService } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Express } from "express"
import { actingStoreId, isVisitor } from "../access/actor"
import { recordNotFound } from "../platform/database/refusals"
import { storage } from "../platform/files/current"
import { MARKETPLACE, newKey, parseKey, type Visibility } from "../platform/files/keys"
import { fileUrlOf, signedUrlOf } from "../platform/files/links"
import { removeRenditions } from "../platform/files/renditions"
import { LIMITS } from "../platform/settings/limits"

export interface Upload {
  url: string
  key: string
}

type Source = Pick<Express.Multer.File, "originalname" | "path">
type UploadStream = Awaited<ReturnType<AbstractFileService["getUploadStreamDescriptor"]>>

const keyFor = (visibility: Visibility, name: string): string =>
  newKey(visibility, actingStoreId() ?? MARKETPLACE, name)

/**
 * Implements Medusa's file service. Public and private files are stored separately, in a folder for
 * each store.
 */
export default class StoreFileService extends AbstractFileService {
  static LIFE_TIME = Lifetime.SINGLETON

  constructor(container: Record<string, unknown>) {
    super(container)
  }

  upload(file: Source): Promise<Upload> {
    return this.writeUpload("public", file)
  }

  uploadProtected(file: Source): Promise<Upload> {
    return this.writeUpload("private", file)
  }

  async getUploadStreamDescriptor(file: {
    name: string
    ext?: string
    isPrivate?: boolean
  }): Promise<UploadStream> {
    const visibility = file.isPrivate === false ? "public" : "private"
    const fileKey = keyFor(visibility, `${file.name}.${file.ext ?? "bin"}`)
    const writeStream = new PassThrough()
    const promise = storage().write(fileKey, writeStream)
    // Callers await the promise only after their last write, and never if they fail earlier. This
    // prevents an unhandled rejection.
    promise.catch(() => undefined)
    return { writeStream, promise, fileKey, url: fileUrlOf(fileKey) }
  }

  async getDownloadStream({ fileKey }: { fileKey: string }): Promise<NodeJS.ReadableStream> {
    await this.assertAvailable(fileKey)
    return storage().read(fileKey)
  }

  async getPresignedDownloadUrl({ fileKey }: { fileKey: string }): Promise<string> {
    await this.assertAvailable(fileKey)
    return signedUrlOf(fileKey, LIMITS.downloadLinkSeconds)
  }

  async delete({ fileKey }: { fileKey: string }): Promise<void> {
    await this.assertAvailable(fileKey)
    await storage().remove(fileKey)
    await removeRenditions(fileKey)
  }

  /** Refuses a file that does not exist, or that the actor may not access. */
  async assertAvailable(key: string): Promise<void> {
    const owner = parseKey(key)?.owner
    const isAllowed = owner && !isVisitor() && owner === (actingStoreId() ?? owner)
    if (!isAllowed || !(await storage().stat(key))) throw recordNotFound("file", key)
  }

  private async writeUpload(visibility: Visibility, file: Source): Promise<Upload> {
    const key = keyFor(visibility, file.originalname)
    await storage().write(key, fs.createReadStream(file.path))
    return { key, url: fileUrlOf(key) }
  }
}
