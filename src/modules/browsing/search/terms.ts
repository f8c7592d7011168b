import { type Form, partsToFind } from "./compounds"
import { spellingsOf } from "./folding"
import type { Language } from "./languages"
import { type Read, readStems, type Stems } from "./stems"
import { codeOf, lexeme, type Word, wordOf } from "./words"

/** One word of a query, with the forms in which it may match a product. */
export interface Term extends Word {
  /** The word's spellings and stems, in each language that is searched. */
  forms: string[]
  /** The forms of the word joined with each of its neighbours, so that "tea pot" finds "Teapot". */
  joined: string[]
  /** The start of a longer word, if the word may be unfinished. */
  prefixes: string[]
  /** The word as a part of a compound. */
  parts: Form[]
  /** Whether the word is a stop word in the shopper's language. */
  isStopWord: boolean
  /** Whether the word is a stop word in any language that is searched. */
  mayBeStopWord: boolean
}

/** A longer query is a pasted text, in which only whole words are looked for. */
const MAX_WORDS_WITH_PARTS = 12

const MIN_CODE_START = 4

const distinct = (texts: string[]): string[] => [...new Set(texts)]

/** The lexemes of these words in the originals, and in the translation that is searched. */
export const tagged = (texts: string[], languages: Language[]): string[] =>
  distinct(languages.flatMap(({ wordTag }) => texts.map((text) => wordTag + text)))

const formsOf = (word: Word, languages: Language[], stems: Stems): string[] =>
  distinct([
    ...tagged([...spellingsOf(word.written), ...irregularsOf(word.text)], languages),
    ...languages.flatMap((language) =>
      stems.of(word, language).map((stem) => language.stemTag + stem),
    ),
  ])

const joinedWord = (first: Word, second?: Word): Word[] =>
  second && !first.isPiece && !second.isPiece ? [wordOf(first.written + second.written)] : []

/**
 * Turns a query's words into terms. The last word matches as a prefix, since it may be unfinished.
 * The first of the languages is the shopper's.
 */
export async function readTerms(words: Word[], languages: Language[], read: Read): Promise<Term[]> {
  const isShort = words.length <= MAX_WORDS_WITH_PARTS
  const joined = isShort ? words.map((word, index) => joinedWord(word, words.at(index + 1))) : []
  const stems = await readStems(
    languages.map((language) => [language, [...words, ...joined.flat()]]),
    read,
  )
  return words.map((word, index) => {
    const isStopWord = stems.isStopWord(word, languages[0])
    const isLast = index === words.length - 1
    return {
      ...word,
      forms: formsOf(word, languages, stems),
      joined: joined
        .slice(Math.max(index - 1, 0), index + 1)
        .flat()
        .flatMap((each) => formsOf(each, languages, stems)),
      prefixes: isLast && !word.isPiece ? tagged(spellingsOf(word.written), languages) : [],
      parts:
        isShort && !isStopWord
          ? languages.flatMap((language) => partsToFind(word, stems.of(word, language), language))
          : [],
      isStopWord,
      mayBeStopWord: languages.some((language) => stems.isStopWord(word, language)),
    }
  })
}

/** The terms that a product has to match. Stop words count only if the query has no other words. */
export function requiredTerms(terms: Term[]): Term[] {
  const significant = terms.filter(({ isStopWord }) => !isStopWord)
  return significant.length ? significant : terms
}

/**
 * The irregular singular or plural of a word. No stemmer links "shelves" to "shelf", or "knives" to
 * "knife".
 */
const irregularsOf = (word: string): string[] =>
  /..ves$/.test(word)
    ? ["f", "fe"].map((end) => word.slice(0, -3) + end)
    : /..fe?$/.test(word)
      ? [word.replace(/fe?$/, "ves")]
      : []

/** How much of a product's word a term has to be. Each includes the ones before it. */
type Extent = "whole" | "start" | "part"

/** A `tsquery` for one term. `weights` confines it to some of a product's fields. */
export function matchOf(term: Term, extent: Extent = "part", weights = ""): string {
  const prefixes = extent === "whole" ? [] : term.prefixes
  const forms: Form[] = [
    ...prefixes.map((text) => ({ text, isPrefix: true })),
    ...term.forms.filter((text) => !prefixes.includes(text)).map((text) => ({ text })),
    ...term.joined.map((text) => ({ text })),
    ...(extent === "part" ? term.parts : []),
  ]
  const operands = forms.map(({ text, isPrefix }) => {
    const flags = (isPrefix ? "*" : "") + weights
    return lexeme(text) + (flags && `:${flags}`)
  })
  return `(${distinct(operands).join(" | ")})`
}

/** The `tsquery`s of a search. */
export interface TextQuery {
  /** What a product has to match. */
  found: string
  /** The whole query as a SKU or a barcode, if it looks like one. */
  code?: string
  /** The whole query as the start of a SKU or a barcode, if it looks like one. */
  codeStart?: string
  /** Whether the code could as well be a size, a year or a model, such as "12oz" or "2027". */
  isCodeAmbiguous: boolean
  /** Matches a product that is found without the parts of compounds. */
  withoutParts: string
  /** Each matches a product that has every word in its title. */
  title: Record<Extent, string>
  /** Matches any of the words. Ranking uses it to add up their weights. */
  any: string
}

/**
 * Whether a query looks like a SKU, as "mug-1" and "MUG-RED" do. Phrases like "pour-over" and "mug
 * 12 oz" must not, or a store could use them as SKUs to rank first.
 */
const looksLikeCode = (query: string): boolean =>
  (/\d/.test(query) && !/\s/.test(query)) ||
  (/[-_/.\d]/.test(query) && query === query.toUpperCase())

const isAmbiguousCode = (query: string): boolean =>
  /^\d{1,7}$/.test(query) || (/^[\p{L}\d]+$/u.test(query) && query !== query.toUpperCase())

/**
 * A `tsquery` for the SKUs and barcodes that begin with the query. A word is not taken for the start
 * of a code, and a number only is if a hyphen follows it.
 */
function codeStartOf(query: string): string | undefined {
  if (query.length < MIN_CODE_START || /\s/.test(query) || !/[-_/.\d]/.test(query)) return undefined
  return `${lexeme(codeOf(/^\d+$/.test(query) ? `${query}-` : query))}:*`
}

/** A product has to match every term of one of the `groups`. */
export function textQuery(
  query: string,
  terms: Term[],
  groups = [requiredTerms(terms)],
): TextQuery {
  const code = lexeme(codeOf(query))
  const codeStart = codeStartOf(query)
  const anyCode = codeStart ? `${code} | ${codeStart}` : code
  const all = (extent: Extent, weights?: string): string =>
    groups
      .map((group) => group.map((term) => matchOf(term, extent, weights)).join(" & "))
      .join(" | ") || code
  return {
    found: `${all("part")} | ${anyCode}`,
    withoutParts: `${all("start")} | ${anyCode}`,
    code: looksLikeCode(query) ? code : undefined,
    codeStart: looksLikeCode(query) ? codeStart : undefined,
    isCodeAmbiguous: isAmbiguousCode(query),
    title: { whole: all("whole", "A"), start: all("start", "A"), part: all("part", "A") },
    any: terms.flatMap(({ forms }) => forms.map(lexeme)).join(" | ") || code,
  }
}
