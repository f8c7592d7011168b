import { Mutex } from "async-mutex"
import sharp, { type Sharp } from "sharp"
import { LIMITS } from "../settings/limits"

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

export const resizeMutex = new Mutex()

/**
 * Rotates a picture upright, and shrinks it to fit a box. The output has no metadata. A decoder's
 * warning is no reason to fail, because some phones write headers that cause one.
 */
export const fitWithin = (content: Buffer, width: number, height: number): Sharp =>
  sharp(content, { limitInputPixels: LIMITS.picturePixels, failOn: "error" })
    .timeout({ seconds: 20 })
    .autoOrient()
    .resize({ width, height, fit: "inside", withoutEnlargement: true })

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
