import { isUtf8 } from "node:buffer"
import fs from "node:fs"
import iconv from "iconv-lite"

/** Detects a file's Unicode encoding. Returns undefined if the file is not in Unicode. */
export function unicodeOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be"
  // A header row is in Latin letters, so in UTF-16 without a byte-order mark every other byte is
  // zero.
  const start = bytes.subarray(0, 400)
  if (start.filter((byte) => byte === 0).length > start.length / 4) return "utf-16"
  return isUtf8(bytes) ? "utf-8" : undefined
}

/** Reads a settings file, which Windows may have saved in UTF-16 or with a byte-order mark. */
export function readTextFile(path: string): string {
  const bytes = fs.readFileSync(path)
  return iconv.decode(bytes, unicodeOf(bytes) ?? "utf-8")
}
