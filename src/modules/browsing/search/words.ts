// How text becomes words. Products and queries both pass here, so they always agree.

/** Letters that Unicode does not take for another with an accent. */
const PLAIN: Record<string, string> = {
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

/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks make other letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0655]|\u00ad/g

const UNSPACED = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => `\\p{sc=${script}}`)
  .concat("ー")
  .join("")

const RUN = new RegExp(`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`, "gu")

const LONGEST_WORD = 60

/** Without case and accents, and with one kind of apostrophe. */
export const fold = (text: string): string =>
  text
    .replace(/[™℠]/g, " ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS, "")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[ßæœøđðþłıςة]/g, (letter) => PLAIN[letter])
    .normalize("NFC")

export interface Word {
  text: string
  /** Set for a part of a word, or of a script that has no spaces. It has no stem and no spelling to correct. */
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
    unspaced ? pieces(cut([...run])) : { text: [...run].slice(0, LONGEST_WORD).join("") },
  )
}

/** What a query asks for: its words, and each two letters that follow each other in a script without spaces. */
export const wordsToFind = (query: string): Word[] =>
  wordsIn(query, (letters) => (letters.length > 1 ? pairsIn(letters) : letters))

const MOST_PARTS = 4

/** The digits and the letters of a size or a model: "12oz", "5x7". */
function partsOf(word: Word): Word[] {
  const parts = word.text.match(/\p{N}+|\P{N}+/gu) ?? []
  return parts.length > 1 && parts.length <= MOST_PARTS ? pieces(parts) : [word]
}

/** For a query that has found nothing: sizes in their parts, and a script without spaces letter by letter. */
export const looserWords = (query: string): Word[] =>
  wordsIn(query, (letters) => letters).flatMap(partsOf)

const COMPOUND = /[\p{L}\p{N}]{1,30}(?:[-'’][\p{L}\p{N}]{1,30}){1,3}/gu

/** What a text can be found by. "T-shirt" is found by "tshirt" too. */
export function wordsToIndex(text: string): Word[] {
  const joined = /[-'’]/.test(text)
    ? (text.match(COMPOUND) ?? []).map((compound) => compound.replace(/[-'’]/g, ""))
    : []
  const words = wordsIn([text, ...joined].join(" "), (letters) => [...letters, ...pairsIn(letters)])
  return [...words, ...words.filter(({ text }) => /\d/.test(text)).flatMap(partsOf)]
}

/** "Tea Pot" is found by "teapot" too. */
export const joinedWords = (title: string): Word[] =>
  pieces(
    pairsIn(
      wordsToFind(title)
        .filter(({ isPiece }) => !isPiece)
        .map(({ text }) => text)
        .slice(0, 30),
    ),
  )

/** A SKU or a barcode, as one lexeme that no word can be taken for. */
export const codeOf = (code: string): string => `=${[...fold(code).trim()].slice(0, 200).join("")}`

/** As it stands in a `tsvector` or a `tsquery`. */
export const lexeme = (text: string): string => `'${text.replace(/['\\]/g, "$&$&")}'`
