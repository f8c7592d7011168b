import fs from "node:fs"
import { asSystem } from "../../../access/actor"
import { storage } from "../../../platform/files/current"
import { newKey } from "../../../platform/files/keys"
import { signedUrlOf } from "../../../platform/files/links"
import { preparePicture, type UploadedFile } from "../../../platform/files/uploaded-picture"
import { LIMITS } from "../../../platform/settings/limits"
import type { Upload } from "../../../services/store-file"
import { BaseService } from "../../../services/support/base-service"
import type { PublicMessage } from "../../../types/messages"
import { currentAuthor } from "../author"
import type { OrderMessage } from "../models/order-message"
import { refusal } from "../refusals"

/** The folder is no store's, so no store can list or delete a photo. */
const FOLDER = "order-photos"

const PHOTO_TYPES = ["image/avif", "image/gif", "image/jpeg", "image/png", "image/webp"]

const urlOf = (key: string): string => signedUrlOf(key, LIMITS.photoLinkSeconds)

/** Removes a photo's metadata, and refuses any file that is not a photo. */
export async function preparePhoto<File extends UploadedFile>(file: File): Promise<File> {
  const picture = await preparePicture({ ...file, mimetype: "image/unknown" })
  if (!PHOTO_TYPES.includes(picture.mimetype)) throw refusal("photo_not_a_photo")
  return picture
}

/** The photos in messages. A photo is uploaded first, and then sent with one message by its key. */
export default class MarkethallOrderPhotoService extends BaseService {
  /** The caller must have access to the order. */
  async upload(orderId: string, { originalname, path }: UploadedFile): Promise<Upload> {
    const key = newKey("private", FOLDER, originalname)
    const inserted = await this.query(
      `INSERT INTO markethall_order_photo (key, order_id, author) SELECT $1, $2::text, $3::text
       WHERE (SELECT count(*) FROM markethall_order_photo WHERE order_id = $2 AND author = $3) < $4
       RETURNING key`,
      [key, orderId, currentAuthor(), LIMITS.orderPhotos],
    )
    if (!inserted.length) throw refusal("too_many_photos", { limit: LIMITS.orderPhotos })
    await storage().write(key, fs.createReadStream(path))
    return { key, url: urlOf(key) }
  }

  /** Refuses a key that the message's author has not uploaded for this order, or has sent already. */
  async attach({ id, author }: OrderMessage, orderId: string, keys: string[]): Promise<void> {
    if (!keys.length) return
    const attached = await this.query(
      `WITH attached AS (
         UPDATE markethall_order_photo SET message_id = $1
         WHERE key = ANY($4) AND order_id = $2 AND author = $3 AND message_id IS NULL RETURNING key)
       SELECT key FROM attached`,
      [id, orderId, author, keys],
    )
    if (attached.length < new Set(keys).size) throw refusal("photo_unknown", { field: "photos" })
  }

  /** Adds to each message its photos. The caller must have access to the messages. */
  async addTo(messages: OrderMessage[]): Promise<(OrderMessage & Pick<PublicMessage, "photos">)[]> {
    const photos = await this.query(
      "SELECT key, message_id FROM markethall_order_photo WHERE message_id = ANY($1) ORDER BY created_at",
      [messages.map(({ id }) => id)],
    )
    return messages.map((message) => ({
      ...message,
      photos: photos
        .filter(({ message_id }) => message_id === message.id)
        .map(({ key }) => ({ url: urlOf(key) })),
    }))
  }

  /** Removes the photos that no message has taken within a day. */
  removeUnsent(): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const [removed]: { key: string }[][] = await manager.query(
        `DELETE FROM markethall_order_photo
         WHERE message_id IS NULL AND created_at < now() - interval '1 day' RETURNING key`,
      )
      for (const { key } of removed) await storage().remove(key)
    })
  }

  private query(sql: string, values: unknown[]): Promise<{ key: string; message_id?: string }[]> {
    return asSystem("a photo is reached through its order or its message", () =>
      this.activeManager_.query(sql, values),
    )
  }
}
