import iconv from "iconv-lite"
import { unicodeOf } from "../files/text"
import { refusal } from "./refusals"

/**
 * Byte sequences that Windows-1252 text does not contain: fragments of UTF-8, and words in
 * non-Latin scripts.
 */
const NOT_WESTERN = /[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\x80-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]/

/** Patterns that appear when text in another Latin code page is misread as Windows-1252. */
const MISREAD = [
  /\p{L}[£¥¿¾¼³¹±¶§ˆ‡†‰¯]\p{Ll}|(?<!\d)[£¥³¹¯]\p{Ll}{2}/u,
  /\p{Ll}[À-ÖØ-ÞŠŽŸŒ]|\p{Lu}[ŠŽŸ]\p{Ll}/u,
  /[ìù]\p{Ll}|(?<![\p{L}'’])[èÈ](?!re)\p{Ll}|ø[íá]|[íá]ø|[^ogqcsmnbvfh]œ|œ[^udi]/u,
]

/** Refuses a file that does not look like Windows-1252, and names the first doubtful line. */
function assertWestern(bytes: Buffer): void {
  const text = bytes.toString("latin1")
  // Old Mac files end their lines with a lone \r, and have their accented letters in 0x80–0x9f.
  const isMac = text.includes("\r") && !text.includes("\n")
  // The Turkish code page has its own letters where Icelandic has ý, ð and þ. Only Icelandic text
  // also has á, í, ó or ú.
  const isIcelandic = /[áíóú]/.test(text)
  const doubtfulLine = text.split(/\r\n|\r|\n/).findIndex((line) => {
    if (!/[\x80-\xff]/.test(line)) return false
    if (NOT_WESTERN.test(line) || (isMac && /[a-z][\x80-\x9f][a-z]/i.test(line))) return true
    const decoded = iconv.decode(Buffer.from(line, "latin1"), "windows-1252")
    return MISREAD.some((form) => form.test(decoded)) || (/[ýðþ]/.test(decoded) && !isIcelandic)
  })
  if (doubtfulLine < 0) return
  throw refusal("import_encoding_unclear", { line: doubtfulLine + 1 })
}

export const isEncoding = (name: string): boolean =>
  iconv.encodingExists(name) && !/hex|base64|binary/i.test(name)

/**
 * Decodes a file as Excel, LibreOffice or an editor saves it, and turns every line end into `\n`.
 * `codePage` applies only to a file that is not in Unicode. Without `codePage`, that file is read
 * as Windows-1252, and `isGuessed` is true.
 */
export function decode(bytes: Buffer, codePage?: string): { text: string; isGuessed: boolean } {
  const known = unicodeOf(bytes) ?? codePage
  if (!known && !bytes.includes(0)) assertWestern(bytes)
  const text = iconv.decode(bytes, known ?? "windows-1252").toWellFormed()
  return { text: text.replace(/\r{1,2}\n|\r/g, "\n"), isGuessed: !known }
}
