// Makes the spellings equal that the readers of a script regard as one word.

/** Soft hyphens, the Arabic tatweel, joiners, direction marks and variation selectors. */
const DECORATIONS =
  /[\u00ad\u0640\u061c\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\u200d|[\ufe00-\ufe0f]/g

/** Text as a stemmer expects it: in lower case and in one Unicode form, but with its accents. */
export const normalize = (text: string): string =>
  text
    .replace(/[™℠]/g, " ")
    .normalize("NFKC")
    .replace(/İ/g, "i")
    .toLowerCase()
    .replace(DECORATIONS, "")
    .replace(/[‘’ʼ׳]/g, "'")

/**
 * Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. The marks of other scripts
 * stay, because they form different letters.
 */
const ACCENTS = /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u0610-\u06ed]/gu

/** Cyrillic letters that Unicode decomposes, although they are letters in their own right. */
const OTHER_THAN_OWN_LETTERS = /[^йўїѓќ]+/g

/** Replacements for letters that Unicode does not decompose into a base letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ł: "l",
  ħ: "h",
  ı: "i",
  ς: "σ",
  "\u0671": "\u0627", // Alef wasla is alef.
  "\u0649": "\u064a", // Alef maksura is ya.
  "\u06cc": "\u064a", // Persian ye is ya.
  "\u06a9": "\u0643", // Persian kaf is kaf.
  "\u0629": "\u0647", // Ta marbuta is ha.
  "\u06c1": "\u0647", // Urdu he is ha.
  "\u06d5": "\u0647", // Persian he, without its hamza, is ha.
  "\u05f0": "\u05d5\u05d5", // The Yiddish ligatures are two letters each.
  "\u05f1": "\u05d5\u05d9",
  "\u05f2": "\u05d9\u05d9",
}

const REPLACED_LETTERS = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g")

const KATAKANA = /[ァ-ヶヽヾ]/g

const toHiragana = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) - 0x60)

const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu

/** Unicode lists the digits of every script in a row, from zero to nine. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text)

/** The plain spelling of a text: lower case, no accents, and one form of each letter and digit. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase()
  return normalize(text)
    .replace(OTHER_THAN_OWN_LETTERS, (letters) => letters.normalize("NFD").replace(ACCENTS, ""))
    .replace(REPLACED_LETTERS, (letter) => PLAIN_LETTERS[letter])
    .replace(KATAKANA, toHiragana)
    .replace(OTHER_DIGITS, toAsciiDigit)
    .normalize("NFC")
}

/** How people write these letters on a keyboard that lacks them. */
const DIGRAPHS: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa" }

/**
 * The spellings of a normalized word, with the plain one first: "käse" is "kase" and "kaese". Only
 * "ae" is also read as one letter, because "oe" and "ue" tell "poet" from "pot" and "fuel" from "ful".
 */
export function spellingsOf(word: string): string[] {
  const plain = fold(word)
  if (!/[äöüøå]/.test(word) && !plain.includes("ae")) return [plain]
  const spelledOut = fold(word.replace(/[äöüøå]/g, (letter) => DIGRAPHS[letter]))
  const contracted = plain.length > 3 ? plain.replaceAll("ae", "a") : plain
  return [...new Set([plain, spelledOut, contracted])]
}
