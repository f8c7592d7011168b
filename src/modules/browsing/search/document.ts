// Builds a product's `tsvector`, which has the words of its original and of all its translations.
import { partsToIndex } from "./compounds"
import { spellingsOf } from "./folding"
import type { Language } from "./languages"
import type { Stems } from "./stems"
import type { Texts } from "./translated-texts"
import { codeOf, joinedWords, lexeme, type Word, wordsToIndex } from "./words"

/** The most characters that are indexed of a description, and of all the texts of one weight. */
const MAX_CHARACTERS = 20_000

/**
 * How many characters of the texts of each weight get that weight. The rest counts only as much as
 * the description, so that a long list of keywords gains nothing.
 */
const WEIGHTED_CHARACTERS = { A: 140, B: 400, C: 600 }

/** How many different words of one weight are also indexed by their parts. */
const MAX_SPLIT_WORDS = 500

/** PostgreSQL refuses a `tsvector` of more than a megabyte. */
const MAX_DOCUMENT_BYTES = 900_000
const BYTES_PER_LEXEME = 9

export const textsAmong = (values: unknown[]): string[] =>
  values.filter((value) => ["string", "number"].includes(typeof value)).map(String)

const join = (...values: unknown[]): string => textsAmong(values).join(" ").slice(0, MAX_CHARACTERS)

/** Splits a text at the last space that leaves the first part within `length`. */
function splitAt(text: string, length: number): [string, string] {
  const space = text.length > length ? text.lastIndexOf(" ", length) : -1
  const end = space > 0 ? space : length
  return [text.slice(0, end), text.slice(end)]
}

/** PostgreSQL's text search weights, the highest first. */
const WEIGHTS = ["A", "B", "C", "D"] as const

type Weight = (typeof WEIGHTS)[number]

/** A product's words in one language, grouped by weight. */
export type WeightedWords = [Language, Record<Weight, Word[]>]

const distinct = (words: Word[]): Word[] => [
  ...new Map(words.map((word) => [`${word.isPiece} ${word.written}`, word])).values(),
]

export function wordsByWeight(texts: Texts): Record<Weight, Word[]> {
  const [title, restOfTitle] = splitAt(join(texts.title), WEIGHTED_CHARACTERS.A)
  const [labels, restOfLabels] = splitAt(join(...texts.labels), WEIGHTED_CHARACTERS.B)
  const [details, restOfDetails] = splitAt(join(...texts.details), WEIGHTED_CHARACTERS.C)
  const description = join(
    textsAmong([texts.description])
      .at(0)
      ?.replace(/<[^<>]*>/g, " "),
  )
  const rest = [description, restOfTitle, restOfLabels, restOfDetails].flatMap(wordsToIndex)
  return {
    A: wordsToIndex(title),
    B: wordsToIndex(labels),
    C: wordsToIndex(details),
    D: distinct([...rest, ...joinedWords(join(texts.title))]),
  }
}

function lexemesOf([language, words]: WeightedWords, weight: Weight, stems: Stems): string[] {
  return words[weight].flatMap((word, index) => {
    const { wordTag, stemTag } = language
    const wordStems = stems.of(word, language)
    const isSplit = index < MAX_SPLIT_WORDS && !word.isPiece
    return [
      ...spellingsOf(word.written).map((spelling) => wordTag + spelling),
      ...wordStems.map((stem) => stemTag + stem),
      ...(isSplit ? partsToIndex(word, wordStems, language, weight === "A") : []),
    ]
  })
}

/**
 * Each lexeme appears once, at its highest weight, so that repeating a word does not improve the
 * rank. If there is no room for all lexemes, the last ones of the lowest weight are left out.
 */
export function documentOf(codes: string[], texts: WeightedWords[], stems: Stems): string {
  const entries = new Map<string, string>()
  let bytes = 0
  const add = (text: string, weight: Weight): void => {
    if (entries.has(text)) return
    bytes += Buffer.byteLength(text) + BYTES_PER_LEXEME
    if (bytes <= MAX_DOCUMENT_BYTES) entries.set(text, `${lexeme(text)}:1${weight}`)
  }
  for (const weight of WEIGHTS) {
    if (weight === "D") for (const code of codes) add(codeOf(code), weight)
    for (const words of texts) for (const text of lexemesOf(words, weight, stems)) add(text, weight)
  }
  return [...entries.values()].join(" ")
}
