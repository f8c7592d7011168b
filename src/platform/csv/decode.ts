import { isUtf8 } from "node:buffer"
import iconv from "iconv-lite"
import { invalid } from "../errors"

/** Bytes that Western text does not have: pieces of UTF-8, and the words of other scripts. */
const NOT_WESTERN = /[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\x80-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]/

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be"
  // A header is in Latin letters, so in UTF-16 without a mark every other byte of it is zero.
  const start = bytes.subarray(0, 400)
  if (start.filter((byte) => byte === 0).length > start.length / 4) return "utf-16"
  if (isUtf8(bytes)) return "utf-8"

  const lines = bytes.toString("latin1").split(/\r\n|\r|\n/)
  const odd = lines.findIndex((line) => NOT_WESTERN.test(line))
  if (odd < 0 || bytes.includes(0)) return "windows-1252"
  throw invalid(
    `Line ${odd + 1} is in neither UTF-8 nor Windows-1252: save the file as "CSV UTF-8"`,
  )
}

/** The text of a file as Excel, LibreOffice or an editor saves it, with `\n` for every line end. */
export const decode = (bytes: Buffer): string =>
  iconv.decode(bytes, encodingOf(bytes)).replace(/\r+\n|\r/g, "\n")
