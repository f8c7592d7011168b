import { isUtf8 } from "node:buffer"
import iconv from "iconv-lite"

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be"
  // A header is in Latin letters, so in UTF-16 without a mark every other byte of it is zero.
  const start = bytes.subarray(0, 400)
  if (start.filter((byte) => byte === 0).length > start.length / 4) return "utf-16"
  return isUtf8(bytes) ? "utf-8" : "windows-1252"
}

/** The text of a file as Excel, LibreOffice or an editor saves it, with `\n` for every line end. */
export const decode = (bytes: Buffer): string =>
  iconv.decode(bytes, encodingOf(bytes)).replace(/\r+\n|\r/g, "\n")
