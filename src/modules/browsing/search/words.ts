// The tokenizer. Products and queries both go through it, so their words always agree.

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
  ı: "i",
  ς: "σ",
  ة: "ه",
}

/**
 * Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points, and the soft hyphen. The marks
 * of other scripts stay, because they form different letters.
 */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0655]|\u00ad/g

const UNSPACED = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => `\\p{sc=${script}}`)
  .concat("ー")
  .join("")

const RUN = new RegExp(`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`, "gu")

const MAX_WORD_LENGTH = 60

/** Normalizes text: lower case, no accents, and one kind of apostrophe. */
export const fold = (text: string): string =>
  text
    .replace(/[™℠]/g, " ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS, "")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[ßæœøđðþłıςة]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize("NFC")

export interface Word {
  text: string
  /**
   * Set for a fragment of a word, or of text in a script without spaces. A fragment is neither
   * stemmed nor corrected.
   */
  isPiece?: boolean
}

const pieces = (texts: string[]): Word[] => texts.map((text) => ({ text, isPiece: true }))

const pairsIn = (letters: string[]): string[] =>
  letters.slice(1).map((letter, index) => letters[index] + letter)

function wordsIn(text: string, cut: (letters: string[]) => string[]): Word[] {
  const runs = fold(text)
    .replace(/(?<=\p{L})'(?=s\b)/gu, "")
    .matchAll(RUN)
  return [...runs].flatMap(([run, unspaced]) =>
    unspaced ? pieces(cut([...run])) : { text: [...run].slice(0, MAX_WORD_LENGTH).join("") },
  )
}

/**
 * The words of a query. Text in a script without spaces is split into overlapping pairs of letters.
 */
export const wordsToFind = (query: string): Word[] =>
  wordsIn(query, (letters) => (letters.length > 1 ? pairsIn(letters) : letters))

const MAX_PARTS = 4

/** Splits a size or a model number, such as "12oz" or "5x7", into its digits and its letters. */
function partsOf(word: Word): Word[] {
  const parts = word.text.match(/\p{N}+|\P{N}+/gu) ?? []
  return parts.length > 1 && parts.length <= MAX_PARTS ? pieces(parts) : [word]
}

/**
 * A looser split for a query that has found nothing: sizes are split into their parts, and text in
 * a script without spaces into single letters.
 */
export const looserWords = (query: string): Word[] =>
  wordsIn(query, (letters) => letters).flatMap(partsOf)

const COMPOUND = /[\p{L}\p{N}]{1,30}(?:[-'’][\p{L}\p{N}]{1,30}){1,3}/gu

/** The words under which a text is indexed. "T-shirt" is also indexed as "tshirt". */
export function wordsToIndex(text: string): Word[] {
  const joined = /[-'’]/.test(text)
    ? (text.match(COMPOUND) ?? []).map((compound) => compound.replace(/[-'’]/g, ""))
    : []
  const words = wordsIn([text, ...joined].join(" "), (letters) => [...letters, ...pairsIn(letters)])
  return [...words, ...words.filter(({ text }) => /\d/.test(text)).flatMap(partsOf)]
}

/** Joins each pair of adjacent words in a title, so that "teapot" finds "Tea Pot". */
export const joinedWords = (title: string): Word[] =>
  pieces(
    pairsIn(
      wordsToFind(title)
        .filter(({ isPiece }) => !isPiece)
        .map(({ text }) => text)
        .slice(0, 30),
    ),
  )

/** Turns a SKU or a barcode into one lexeme. The leading `=` keeps it distinct from every word. */
export const codeOf = (code: string): string => `=${[...fold(code).trim()].slice(0, 200).join("")}`

/** Quotes a text for use in a `tsvector` or a `tsquery`. */
export const lexeme = (text: string): string => `'${text.replace(/['\\]/g, "$&$&")}'`
