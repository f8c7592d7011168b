import fs from "node:fs/promises"
import { Mutex } from "async-mutex"
import sharp, { type Sharp } from "sharp"
import { LIMITS } from "../settings/limits"
import { refusal } from "./refusals"

/** The widths in which pictures are served. */
export const WIDTHS = [160, 320, 480, 720, 1080, 1440]

export const isResizable = (name: string): boolean =>
  /\.(avif|gif|jfif|jpe?g|png|tiff?|webp)$/.test(name)

// Only these raster formats may be decoded, whatever a file is named. This blocks other loaders,
// such as the one for SVG.
sharp.block({ operation: ["VipsForeignLoad"] })
sharp.unblock({
  operation: ["Jpeg", "Png", "Webp", "Nsgif", "Heif", "Tiff"].map(
    (format) => `VipsForeignLoad${format}`,
  ),
})
sharp.cache(false)

const resizeMutex = new Mutex()

/** Rotates a picture upright, and shrinks it to fit a box. The output has no metadata. */
const fitWithin = (content: Buffer, width: number, height: number): Sharp =>
  sharp(content, { limitInputPixels: LIMITS.picturePixels })
    .timeout({ seconds: 20 })
    .autoOrient()
    .resize({ width, height, fit: "inside", withoutEnlargement: true })

/**
 * Rewrites a picture that is too large, or that has metadata, which can reveal where it was taken.
 * Any other file is left unchanged.
 */
export function cleanPicture(file: string): Promise<void> {
  return resizeMutex.runExclusive(async () => {
    const content = await fs.readFile(file)
    const metadata = await sharp(content, { limitInputPixels: false })
      .metadata()
      .catch(() => undefined)
    if (!metadata) return
    const { width, height, format, exif, xmp, iptc, comments } = metadata
    if (width * height > LIMITS.picturePixels) {
      throw refusal("picture_too_large", { megapixels: LIMITS.picturePixels / 1e6 })
    }
    const side = LIMITS.pictureSide
    if (Math.max(width, height) <= side && !exif && !xmp && !iptc && !comments?.length) return
    const cleaned = await fitWithin(content, side, side)
      .toFormat(format === "heif" ? "avif" : format, format === "png" ? {} : { quality: 90 })
      .toBuffer()
      .catch(() => Promise.reject(refusal("picture_unreadable")))
    await fs.writeFile(file, cleaned)
  })
}

/**
 * Converts a picture to WebP of at most this width. Returns undefined if the file is not a picture.
 */
export const resize = (read: () => Promise<Buffer>, width: number): Promise<Buffer | undefined> =>
  resizeMutex.runExclusive(async () =>
    fitWithin(await read(), width, 2 * width)
      .webp({ quality: 80, effort: 3 })
      .toBuffer()
      .catch(() => undefined),
  )
