import { transliterate } from "transliteration"
import skeleton from "unhomoglyph"

/** Accents, and characters that are not displayed. The marks of other scripts form letters. */
const IGNORED = /[\u0300-\u036f]|\p{Default_Ignorable_Code_Point}/gu

const PUNCTUATION = /[^\p{L}\p{N}\p{M}]+/gu

/** Words that do not tell one name from another. */
const FILLER_WORDS = /(?<![\p{L}\p{N}])(?:the|and|amp|official|store|shop)(?![\p{L}\p{N}])/giu

/** The small capitals from A to Z. Unicode's table keeps most of them apart from the letters. */
const SMALL_CAPITALS = "ᴀʙᴄᴅᴇꜰɢʜɪᴊĸʟʍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ"

const fullSize = (letter: string): string =>
  "abcdefghijklmnopqrstuvwxyz"[SMALL_CAPITALS.indexOf(letter)] ?? letter

const plain = (text: string): string => text.normalize("NFKD").replace(IGNORED, "")

/** Whether a text shows anything, and shows its letters in the order in which they are stored. */
export const isLegible = (text: string): boolean =>
  /[^\s\p{Cc}\u2800]/u.test(plain(text)) && !/[\u202d\u202e]/.test(text)

/**
 * Reduces a text to the shapes of its letters, by Unicode's table of confusable characters. The
 * table takes "I" for "l", so "i" has to be "l" too if case is to be ignored. The table lacks "vv" for "w".
 */
function shapeOf(text: string): string {
  const lowerCase = [...plain(skeleton(text))].map(fullSize).join("").toLowerCase()
  return plain(skeleton(lowerCase))
    .toLowerCase()
    .replace(PUNCTUATION, "")
    .replaceAll("i", "l")
    .replaceAll("vv", "w")
}

/**
 * Returns the keys of a name. Two names look alike if they share a key. A name has several keys
 * because a character can be read in several ways: "|" is a letter or punctuation, and the Greek
 * "Η" is an "H" whose lower case is an "n".
 */
export function lookalikeKeys(name: string): string[] {
  const text = plain(name.replace(/[™℠®©]/g, " "))
  const unadorned = text.replace(
    /(?![a-z])\p{sc=Latin}/giu,
    (letter) => transliterate(letter) || letter,
  )
  const readings = [text, unadorned]
    .flatMap((each) => [each, each.replace(FILLER_WORDS, "")])
    .flatMap((each) => [each, each.replace(PUNCTUATION, "")])
    .flatMap((each) => [each, each.toLowerCase()])
  const keys = new Set([...new Set(readings)].map(shapeOf).filter(Boolean))
  return keys.size ? [...keys] : [text.replace(/\s/g, "")]
}
