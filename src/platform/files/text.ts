import { isUtf8 } from "node:buffer"
import fs from "node:fs"
import iconv from "iconv-lite"

export function unicodeOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be"
  // A header is in Latin letters, so in UTF-16 without a mark every other byte of it is zero.
  const start = bytes.subarray(0, 400)
  if (start.filter((byte) => byte === 0).length > start.length / 4) return "utf-16"
  return isUtf8(bytes) ? "utf-8" : undefined
}

/** A settings file, which Windows may have saved in UTF-16 or with a byte-order mark. */
export function readTextFile(path: string): string {
  const bytes = fs.readFileSync(path)
  return iconv.decode(bytes, unicodeOf(bytes) ?? "utf-8")
}
