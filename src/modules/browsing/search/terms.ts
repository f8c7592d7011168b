import type { Stems } from "./stems"
import { codeOf, lexeme, type Word } from "./words"

/** One word of a query, with the forms in which it may match a product. */
export interface Term extends Word {
  /** Empty for a stop word. */
  stem: string
  isPrefix: boolean
}

/**
 * Turns a query's words into terms. The last word matches as a prefix, since it may be unfinished.
 */
export function termsOf(words: Word[], stems: Stems): Term[] {
  return words.map((word, index) => ({
    ...word,
    stem: stems.get(word.text) ?? word.text,
    isPrefix: index === words.length - 1 && !word.isPiece,
  }))
}

/** The terms that a product has to match. Stop words count only if the query has no other words. */
export function requiredTerms(terms: Term[]): Term[] {
  const significant = terms.filter(({ stem }) => stem)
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

const formsOf = ({ text, stem }: Term): string[] => [
  ...new Set([text, stem || text, ...irregularsOf(text)]),
]

/** A `tsquery` for one term. `weights` confines it to some of a product's fields. */
export function matchOf(term: Term, weights = ""): string {
  const forms = formsOf(term).map((form) => {
    const flags = (term.isPrefix && form === term.text ? "*" : "") + weights
    return lexeme(form) + (flags && `:${flags}`)
  })
  return `(${forms.join(" | ")})`
}

/** The `tsquery`s of a search. */
export interface TextQuery {
  /** What a product has to match. */
  found: string
  /** The whole query as a SKU or a barcode, if it looks like one. */
  code?: string
  /** Whether the code could as well be a size, a year or a model, such as "12oz" or "2027". */
  isCodeAmbiguous: boolean
  /** Matches a product that has every word in its title. */
  title: string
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

export function textQuery(query: string, terms: Term[]): TextQuery {
  const code = lexeme(codeOf(query))
  const all = (weights?: string): string =>
    requiredTerms(terms)
      .map((term) => matchOf(term, weights))
      .join(" & ") || code
  return {
    found: `${all()} | ${code}`,
    code: looksLikeCode(query) ? code : undefined,
    isCodeAmbiguous: isAmbiguousCode(query),
    title: all("A"),
    any: terms.flatMap(formsOf).map(lexeme).join(" | ") || code,
  }
}
