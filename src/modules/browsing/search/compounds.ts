// Finds "Tasse" in "Kaffeetasse" without a dictionary. A long word is also indexed under its
// endings, and a query's word matches the start of an ending. A text whose language is not known to
// form compounds is split more cautiously, because the text may well be English.
import { spellingsOf } from "./folding"
import type { Language } from "./languages"
import type { Word } from "./words"

const MIN_PART_LENGTH = 3
const MAX_COMPOUND_LENGTH = 40

/** A shorter word of a query only matches the end of a compound. */
const MIN_INNER_PART_LENGTH = 4

interface SplitRule {
  minWordLength: number
  /** The fewest letters in front of a part. With three, "string" does not contain "ring". */
  minFront: number
  minPart: number
}

const COMPOUNDING: SplitRule = { minWordLength: 5, minFront: 2, minPart: MIN_PART_LENGTH }
const OTHER_TITLE: SplitRule = { minWordLength: 6, minFront: 3, minPart: MIN_PART_LENGTH }
const OTHER_TEXT: SplitRule = { minWordLength: 9, minFront: 3, minPart: 4 }

/** "Portable" has no table in it, "watering" no ring, and "textured" no red. */
const ENGLISH_ENDING = /(?:[ai]ble|ness|ed|[^r]ing|...[aeiou]ring)s?$/

/** What the lexeme of a part begins with. */
const tagOf = ({ wordTag, isCompounding }: Language): string =>
  wordTag + (isCompounding ? "+" : "-")

const isLatinWord = (text: string): boolean => /^[a-z]+$/.test(text)

function endingsOf(word: string, { minWordLength, minFront, minPart }: SplitRule): string[] {
  if (word.length < minWordLength || word.length > MAX_COMPOUND_LENGTH) return []
  // The whole word is among the endings, so that the compound's first part is found too.
  const endings = [word]
  const firstVowel = word.search(/[aeiouy]/)
  for (let start = Math.max(minFront, firstVowel + 1); start <= word.length - minPart; start++)
    endings.push(word.slice(start))
  return endings
}

/** The lexemes under which the parts of a product's word are indexed. */
export function partsToIndex(
  word: Word,
  stems: string[],
  language: Language,
  isInTitle: boolean,
): string[] {
  const { text, written } = word
  if (text.length < COMPOUNDING.minWordLength || !isLatinWord(text)) return []
  if (!language.isCompounding && ENGLISH_ENDING.test(text)) return []
  const rule = language.isCompounding ? COMPOUNDING : isInTitle ? OTHER_TITLE : OTHER_TEXT
  const parts = spellingsOf(written).flatMap((spelling) => endingsOf(spelling, rule))
  // The shortest parts have to match exactly: "Tee" of "Teetasse", and "Hut" of "Strohhüte".
  if (language.isCompounding && text.length > 2 * MIN_PART_LENGTH)
    parts.push(text.slice(0, MIN_PART_LENGTH), ...stems.map((stem) => stem.slice(-MIN_PART_LENGTH)))
  return parts.map((part) => tagOf(language) + part)
}

/**
 * What a word would be in the singular if it were a German, Dutch or Swedish plural. An English
 * stemmer leaves "Tassen", "Tücher" and "koppar" as they are.
 */
export function singularsOf({ text, written }: Word): string[] {
  if (text.length < 5 || text === "linen" || !isLatinWord(text)) return []
  const hasEnding = /(?:en|ar)$|[äöü].*er$/.test(written)
  const singulars = [text.endsWith("en") && text.slice(0, -1), hasEnding && text.slice(0, -2)]
  return singulars.flatMap((singular) => (singular && singular.length > 3 ? singular : []))
}

/** A lexeme that a query's word matches. */
export interface Form {
  text: string
  isPrefix?: boolean
}

/** The forms in which a query's word matches a part of a compound. */
export function partsToFind(word: Word, stems: string[], language: Language): Form[] {
  if (word.text.length < MIN_PART_LENGTH || !isLatinWord(word.text)) return []
  const form = (text: string, mayBeInner: boolean): Form => ({
    text: tagOf(language) + text,
    isPrefix: mayBeInner && text.length >= MIN_INNER_PART_LENGTH,
  })
  // The Dutch stemmer leaves a plural such as "kopjes" as it is.
  const withoutS = language.isCompounding ? (word.text.match(/^.{4,}(?=s$)/) ?? []) : []
  return [
    ...spellingsOf(word.written).map((spelling) => form(spelling, true)),
    ...stems.map((stem) => form(stem, language.isCompounding)),
    ...[...singularsOf(word), ...withoutS].flatMap((singular) => [
      form(singular, false),
      { text: language.wordTag + singular },
    ]),
  ]
}
