import iconv from "iconv-lite"
import { unicodeOf } from "../files/text"
import { refusal } from "./refusals"

/** Bytes that Western text does not have: pieces of UTF-8, and the words of other scripts. */
const NOT_WESTERN = /[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\x80-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]/

/** What the letters of other Latin code pages look like when they are read as Windows-1252. */
const MISREAD = [
  /\p{L}[£¥¿¾¼³¹±¶§ˆ‡†‰¯]\p{Ll}|(?<!\d)[£¥³¹¯]\p{Ll}{2}/u,
  /\p{Ll}[À-ÖØ-ÞŠŽŸŒ]|\p{Lu}[ŠŽŸ]\p{Ll}/u,
  /[ìù]\p{Ll}|(?<![\p{L}'’])[èÈ](?!re)\p{Ll}|ø[íá]|[íá]ø|[^ogqcsmnbvfh]œ|œ[^udi]/u,
]

function assertWestern(bytes: Buffer): void {
  const text = bytes.toString("latin1")
  // A Mac ends its lines so, and has its accented letters in this range.
  const isMac = text.includes("\r") && !text.includes("\n")
  // Turkish has its own letters where Icelandic has ý, ð and þ, and none of these.
  const isIcelandic = /[áíóú]/.test(text)
  const odd = text.split(/\r\n|\r|\n/).findIndex((line) => {
    if (!/[\x80-\xff]/.test(line)) return false
    if (NOT_WESTERN.test(line) || (isMac && /[a-z][\x80-\x9f][a-z]/i.test(line))) return true
    const read = iconv.decode(Buffer.from(line, "latin1"), "windows-1252")
    return MISREAD.some((form) => form.test(read)) || (/[ýðþ]/.test(read) && !isIcelandic)
  })
  if (odd < 0) return
  throw refusal("import_encoding_unclear", { line: odd + 1 })
}

export const isEncoding = (name: string): boolean =>
  iconv.encodingExists(name) && !/hex|base64|binary/i.test(name)

/**
 * The text of a file as Excel, LibreOffice or an editor saves it, with `\n` for every line end.
 * `codePage` counts only for a file that is not in Unicode. Without one, that is `isGuessed`.
 */
export function decode(bytes: Buffer, codePage?: string): { text: string; isGuessed: boolean } {
  const known = unicodeOf(bytes) ?? codePage
  if (!known && !bytes.includes(0)) assertWestern(bytes)
  const text = iconv.decode(bytes, known ?? "windows-1252").toWellFormed()
  return { text: text.replace(/\r{1,2}\n|\r/g, "\n"), isGuessed: !known }
}
