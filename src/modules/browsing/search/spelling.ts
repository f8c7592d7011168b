import { type Bind, parameters } from "../../../platform/database/parameters"
import type { Language } from "./languages"
import type { Read } from "./stems"
import { matchOf, requiredTerms, tagged, type Term, type TextQuery } from "./terms"
import { neighboursOf, typosAllowed, typosBetween } from "./typos"
import { lexeme, type Word, wordOf } from "./words"

const MAX_MISSPELT_WORDS = 4
const MAX_WORD_LENGTH = 30

/** The candidate spellings of a typed word, each with its edit distance from the typed word. */
type Spellings = Map<string, number>

export interface Vocabulary {
  read: Read
  hasTrigrams: boolean
  languages: Language[]
  /** A SQL condition on `product_search` that selects the products that this shopper may find. */
  scope(bind: Bind): string
}

async function candidatesFor(word: string, { read, hasTrigrams }: Vocabulary): Promise<Spellings> {
  const allowed = word.length > MAX_WORD_LENGTH ? 0 : typosAllowed(word)
  if (!allowed) return new Map()
  const similar = `UNION (SELECT word FROM search_word WHERE word % $2 AND abs(length(word) - length($2)) <= 2
    ORDER BY similarity(word, $2) DESC LIMIT 100)`
  const usesTrigrams = hasTrigrams && allowed > 1
  const rows = await read<{ word: string }>({
    text: `SELECT word FROM search_word WHERE word = ANY($1) ${usesTrigrams ? similar : ""}`,
    values: [neighboursOf(word), ...(usesTrigrams ? [word] : [])],
  })
  const spellings = rows.map((row) => [row.word, typosBetween(word, row.word)] as const)
  return new Map(
    spellings.filter(([meant, typos]) => typos && typos <= (meant.length < 6 ? 1 : allowed)),
  )
}

/** For each `tsquery`, whether any product matches it. */
async function haveMatches(queries: string[], { read, scope }: Vocabulary): Promise<boolean[]> {
  const [values, bind] = parameters()
  // This counts the matches, because with EXISTS the planner would choose a sequential scan in the
  // hope of an early match.
  const checks = queries.map(
    (query) =>
      `(SELECT count(*) > 0 FROM product_search WHERE document @@ ${bind(query)}::tsquery AND ${scope(bind)})`,
  )
  return (await read<{ known: boolean[] }>({ text: `SELECT ARRAY[${checks}] AS known`, values }))[0]
    .known
}

/**
 * Chooses a spelling for each suspect term, so that some product has all the terms. The combination
 * with the fewest typos wins, and then the one that ranks highest, as in a title.
 */
async function bestCombination(
  terms: Term[],
  options: Map<Term, Spellings>,
  { read, scope, languages }: Vocabulary,
): Promise<Map<Term, string> | undefined> {
  const [values, bind] = parameters()
  const candidatesOf = (term: Term): string[] => [...(options.get(term)?.keys() ?? [])]
  const queryOf = (word: string): string => tagged([word], languages).map(lexeme).join(" | ")
  const query = terms
    .map((term) => `(${[matchOf(term), ...candidatesOf(term).map(queryOf)].join(" | ")})`)
    .join(" & ")
  const suspects = [...options.keys()]
  const choices = suspects.map(
    (term, index) => `LEFT JOIN LATERAL (
      SELECT word, typos FROM unnest(${bind(candidatesOf(term))}::text[], ${bind([...(options.get(term)?.values() ?? [])])}::int[],
        ${bind(candidatesOf(term).map(queryOf))}::tsquery[]) spelling (word, typos, query)
      WHERE document @@ query AND NOT document @@ ${bind(matchOf(term))}::tsquery
      ORDER BY typos, ts_rank(document, query) DESC, length(word) DESC LIMIT 1) choice${index} ON true`,
  )
  const anyWord = terms
    .flatMap((term) => [term.text, ...candidatesOf(term)])
    .map(queryOf)
    .join(" | ")
  const [best] = await read<{ words: (string | null)[] }>({
    values,
    text: `
      WITH found AS MATERIALIZED (
        SELECT document FROM product_search WHERE document @@ ${bind(query)}::tsquery AND ${scope(bind)})
      SELECT ARRAY[${suspects.map((_, index) => `choice${index}.word`)}] AS words
      FROM (SELECT document FROM found LIMIT 2000) found ${choices.join(" ")}
      GROUP BY 1 ORDER BY min(${suspects.map((_, index) => `coalesce(choice${index}.typos, 0)`).join(" + ")}),
        max(ts_rank(document, ${bind(anyWord)}::tsquery)) DESC, count(*) DESC, 1 LIMIT 1`,
  })
  return best && new Map(suspects.map((term, index) => [term, best.words[index] ?? term.written]))
}

/**
 * Corrects the typos of a query that finds nothing, and returns words that find something. The
 * suspects are the words that no product has. If every word is known, the suspects are the longer
 * words, since a typo can produce another real word.
 */
export async function correctSpelling(
  text: TextQuery,
  all: Term[],
  vocabulary: Vocabulary,
): Promise<Word[] | undefined> {
  const terms = requiredTerms(all)
  const [isFound, ...known] = await haveMatches(
    [text.found, ...terms.map((term) => matchOf(term))],
    vocabulary,
  )
  // The text has matches, so the filters caused the empty result.
  if (isFound) return undefined
  const unknown = terms.filter((_, index) => !known[index])
  if (unknown.length > MAX_MISSPELT_WORDS || unknown.some(({ isPiece }) => isPiece))
    return undefined
  const suspects = unknown.length
    ? unknown
    : terms.filter(({ text }) => text.length > 4).slice(0, 2 * MAX_MISSPELT_WORDS)

  const options = new Map<Term, Spellings>()
  for (const term of suspects) options.set(term, await candidatesFor(term.text, vocabulary))
  for (const maxTypos of unknown.length ? [1, 2] : [1]) {
    const within = (spellings: Spellings): Spellings =>
      new Map([...spellings].filter(([, typos]) => typos <= maxTypos))
    const tried = new Map([...options].map(([term, spellings]) => [term, within(spellings)]))
    if (![...tried.values()].some(({ size }) => size)) continue
    const best = await bestCombination(terms, tried, vocabulary)
    if (best) return all.map((term) => ({ ...term, ...wordOf(best.get(term) ?? term.written) }))
  }
  return undefined
}
