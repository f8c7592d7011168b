// The tokenizer. Products and queries both go through it, so their words always agree.
import { fold, normalize } from "./folding"

const UNSPACED = [
  ...["Han", "Hiragana", "Katakana", "Bopomofo", "Hangul", "Yi"],
  ...["Thai", "Lao", "Khmer", "Myanmar", "Tai_Tham", "Javanese", "Balinese"],
]
  .map((script) => `\\p{sc=${script}}`)
  .concat("ー")
  .join("")

const RUN = new RegExp(`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`, "gu")

const MAX_WORD_LENGTH = 60

export interface Word {
  /** The word's plain spelling. */
  text: string
  /** The word in lower case, with its accents. */
  written: string
  /**
   * Set for a fragment of a word, or of text in a script without spaces. A fragment is neither
   * stemmed nor corrected.
   */
  isPiece?: boolean
}

const pieces = (texts: string[]): Word[] =>
  texts.map((text) => ({ text, written: text, isPiece: true }))

const pairsIn = (letters: string[]): string[] =>
  letters.slice(1).map((letter, index) => letters[index] + letter)

const shortened = (word: string): string =>
  word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join("") : word

export const wordOf = (written: string): Word => ({
  text: shortened(fold(written)),
  written: shortened(written),
})

function wordsIn(text: string, cut: (letters: string[]) => string[]): Word[] {
  const runs = normalize(text)
    .replace(/(?<=\p{L})'(?=s\b)/gu, "")
    .matchAll(RUN)
  return [...runs]
    .flatMap(([run, unspaced]) => (unspaced ? pieces(cut([...fold(run)])) : wordOf(run)))
    .filter((word) => word.text)
}

/** Persian joins the parts of a word with this character, with a space, or with nothing. */
const ZERO_WIDTH_NON_JOINER = "\u200c"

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
  wordsIn(query.replaceAll(ZERO_WIDTH_NON_JOINER, " "), (letters) => letters).flatMap(partsOf)

const HYPHENATED = /[\p{L}\p{M}\p{N}]{1,30}(?:[-'’][\p{L}\p{M}\p{N}]{1,30}){1,3}/gu

/** The words under which a text is indexed. "T-shirt" is also indexed as "tshirt". */
export function wordsToIndex(text: string): Word[] {
  const joined = /[-'’]/.test(text)
    ? (text.match(HYPHENATED) ?? []).map((word) => word.replace(/[-'’]/g, ""))
    : []
  const parted = text.includes(ZERO_WIDTH_NON_JOINER)
    ? text.replaceAll(ZERO_WIDTH_NON_JOINER, " ")
    : ""
  const words = wordsIn([text, ...joined, parted].join(" "), (letters) => [
    ...letters,
    ...pairsIn(letters),
  ])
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
