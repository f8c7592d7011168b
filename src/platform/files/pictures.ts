import fs from "node:fs/promises"
import { Mutex } from "async-mutex"
import sharp, { type Sharp } from "sharp"
import { LIMITS } from "../settings/limits"
import { refusal } from "./refusals"

/** The widths in which pictures are served. */
export const WIDTHS = [160, 320, 480, 720, 1080, 1440]

export const isResizable = (name: string): boolean =>
  /\.(avif|gif|jfif|jpe?g|png|tiff?|webp)$/.test(name)

// Whatever a file is called, it gets to no other reader, such as the one that would run a drawing.
sharp.block({ operation: ["VipsForeignLoad"] })
sharp.unblock({
  operation: ["Jpeg", "Png", "Webp", "Nsgif", "Heif", "Tiff"].map(
    (format) => `VipsForeignLoad${format}`,
  ),
})
sharp.cache(false)

const oneAtATime = new Mutex()

/** Upright and within a box. What is made of it has no metadata. */
const fitted = (content: Buffer, width: number, height: number): Sharp =>
  sharp(content, { limitInputPixels: LIMITS.picturePixels })
    .timeout({ seconds: 20 })
    .autoOrient()
    .resize({ width, height, fit: "inside", withoutEnlargement: true })

/**
 * Rewrites a picture that is too large, or that has metadata, which can say where it was taken.
 * Any other file stays as it is.
 */
export function cleanPicture(file: string): Promise<void> {
  return oneAtATime.runExclusive(async () => {
    const content = await fs.readFile(file)
    const facts = await sharp(content, { limitInputPixels: false })
      .metadata()
      .catch(() => undefined)
    if (!facts) return
    const { width, height, format, exif, xmp, iptc, comments } = facts
    if (width * height > LIMITS.picturePixels) {
      throw refusal("picture_too_large", { megapixels: LIMITS.picturePixels / 1e6 })
    }
    const side = LIMITS.pictureSide
    if (Math.max(width, height) <= side && !exif && !xmp && !iptc && !comments?.length) return
    const cleaned = await fitted(content, side, side)
      .toFormat(format === "heif" ? "avif" : format, format === "png" ? {} : { quality: 90 })
      .toBuffer()
      .catch(() => Promise.reject(refusal("picture_unreadable")))
    await fs.writeFile(file, cleaned)
  })
}

/** WebP of at most this width. Undefined for what is no picture. */
export const resize = (read: () => Promise<Buffer>, width: number): Promise<Buffer | undefined> =>
  oneAtATime.runExclusive(async () =>
    fitted(await read(), width, 2 * width)
      .webp({ quality: 80, effort: 3 })
      .toBuffer()
      .catch(() => undefined),
  )
