import type { Stems } from "./stems"
import { codeOf, lexeme, type Word } from "./words"

/** One word of a query, with all that may stand for it in a product. */
export interface Term extends Word {
  /** Empty for a stop word. */
  stem: string
  isPrefix: boolean
}

/** The last word may be unfinished. Stop words count only where there are no others. */
export function termsOf(words: Word[], stems: Stems): Term[] {
  return words.map((word, index) => ({
    ...word,
    stem: stems.get(word.text) ?? word.text,
    isPrefix: index === words.length - 1 && !word.isPiece,
  }))
}

export function required(terms: Term[]): Term[] {
  const telling = terms.filter(({ stem }) => stem)
  return telling.length ? telling : terms
}

/** No stemmer takes "shelves" for "shelf", or "knives" for "knife". */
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
  /** Every word, in the title. */
  title: string
  /** Any word, for their weights to be added up. */
  any: string
}

/** "mug-1" and "MUG-RED" do. A store could give "pour-over" or "mug 12 oz" as a SKU, to come first for them. */
const looksLikeCode = (query: string): boolean =>
  (/\d/.test(query) && !/\s/.test(query)) ||
  (/[-_/.\d]/.test(query) && query === query.toUpperCase())

export function textQuery(query: string, terms: Term[]): TextQuery {
  const code = lexeme(codeOf(query))
  const all = (weights?: string): string =>
    required(terms)
      .map((term) => matchOf(term, weights))
      .join(" & ") || code
  return {
    found: `${all()} | ${code}`,
    code: looksLikeCode(query) ? code : undefined,
    title: all("A"),
    any: terms.flatMap(formsOf).map(lexeme).join(" | ") || code,
  }
}
