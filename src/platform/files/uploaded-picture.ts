import fs from "node:fs/promises"
import path from "node:path"
import sharp, { type Metadata } from "sharp"
import { LIMITS } from "../settings/limits"
import { heicToJpeg } from "./heic"
import { fitWithin, resizeMutex } from "./pictures"
import { refusal } from "./refusals"

export interface UploadedFile {
  path: string
  originalname: string
  mimetype: string
}

/** The formats that browsers show. The first extension is the usual one. */
const FORMATS = {
  avif: { extensions: [".avif"], mimetype: "image/avif" },
  bmp: { extensions: [".bmp"], mimetype: "image/bmp" },
  gif: { extensions: [".gif"], mimetype: "image/gif" },
  ico: { extensions: [".ico"], mimetype: "image/x-icon" },
  jpeg: { extensions: [".jpg", ".jpeg"], mimetype: "image/jpeg" },
  png: { extensions: [".png"], mimetype: "image/png" },
  svg: { extensions: [".svg"], mimetype: "image/svg+xml" },
  webp: { extensions: [".webp"], mimetype: "image/webp" },
}

type Format = keyof typeof FORMATS

const PICTURE_NAME =
  /\.(a?png|arw|avif|bmp|cr[23]|dng|gif|hei[cf]|hif|ico|jfif|jp2|jpe|jpe?g|jxl|nef|psd|svg|tiff?|webp)$/i

/** Recognizes the formats that browsers show and that sharp is not allowed to decode. */
function undecodedFormatOf(content: Buffer, name: string): Format | undefined {
  if (content.length > 22 && content.readUInt32BE(0) === 0x100) return "ico"
  if (
    content.length > 26 &&
    content.toString("latin1", 0, 2) === "BM" &&
    content.readUInt32LE(2) === content.length
  )
    return "bmp"
  const text = /\.svg$/i.test(name) ? content.toString("utf8", 0, 100_000) : ""
  return text.trimStart().startsWith("<") && /<svg[\s>]/.test(text) ? "svg" : undefined
}

/** A TIFF becomes a JPEG, or a PNG if it has transparency. */
function shownFormatOf({ format, hasAlpha }: Metadata): "avif" | "gif" | "jpeg" | "png" | "webp" {
  if (format === "heif") return "avif"
  if (format === "gif" || format === "jpeg" || format === "png" || format === "webp") return format
  return hasAlpha ? "png" : "jpeg"
}

/**
 * Decodes a picture, to be sure that it is whole. Rewrites a picture that browsers cannot show, that is too
 * large, or that has metadata, which can reveal where it was taken.
 */
async function rewrite(file: string, content: Buffer, metadata: Metadata): Promise<Format> {
  const { width, height, exif, xmp, iptc, comments } = metadata
  const [side, format] = [LIMITS.pictureSide, shownFormatOf(metadata)]
  const isHeic = metadata.format === "heif" && metadata.compression !== "av1"
  const hasMetadata = exif || xmp || iptc || comments?.length
  const unreadable = (): Promise<never> => Promise.reject(refusal("picture_unreadable"))
  if (isHeic) {
    await fs.writeFile(file, await heicToJpeg(content).catch(unreadable))
    return "jpeg"
  }
  if (metadata.format === "tiff" || Math.max(width, height) > side || hasMetadata) {
    const picture = fitWithin(content, side, side).toFormat(
      format,
      format === "png" ? {} : { quality: 90 },
    )
    await fs.writeFile(file, await picture.toBuffer().catch(unreadable))
  } else {
    await fitWithin(content, 64, 64).raw().toBuffer().catch(unreadable)
  }
  return format
}

async function formatAfterCleaning(file: UploadedFile): Promise<Format | undefined> {
  const content = await fs.readFile(file.path)
  const metadata = content.length
    ? await sharp(content, { limitInputPixels: false, failOn: "error" })
        .metadata()
        .catch(() => undefined)
    : undefined
  if (!metadata) return undecodedFormatOf(content, file.originalname)
  if (metadata.width * metadata.height > LIMITS.picturePixels)
    throw refusal("picture_too_large", { megapixels: LIMITS.picturePixels / 1e6 })
  return rewrite(file.path, content, metadata)
}

/**
 * Makes an uploaded picture one that a browser can show, and names it after its real format. Refuses a file
 * that only claims to be a picture. Any other file is left unchanged.
 */
export async function preparePicture<File extends UploadedFile>(file: File): Promise<File> {
  const format = await resizeMutex.runExclusive(() => formatAfterCleaning(file))
  if (!format) {
    if (PICTURE_NAME.test(file.originalname) || file.mimetype.startsWith("image/"))
      throw refusal("picture_unreadable")
    return file
  }
  const { extensions, mimetype } = FORMATS[format]
  const { name, ext } = path.parse(file.originalname)
  const originalname = extensions.includes(ext.toLowerCase())
    ? file.originalname
    : name + extensions[0]
  return { ...file, originalname, mimetype }
}
