import { type Bind, parameters } from "../../../platform/database/parameters"
import type { Read } from "./stems"
import { matchOf, required, type Term, type TextQuery } from "./terms"
import { neighboursOf, typosAllowed, typosBetween } from "./typos"
import { lexeme } from "./words"

const MOST_MISSPELT = 4
const LONGEST = 30

/** A word as it was typed or as it may have been meant, and how many typos lie between. */
type Spellings = Map<string, number>

export interface Vocabulary {
  read: Read
  hasTrigrams: boolean
  /** A condition on `product_search`: what this shopper may find. */
  scope(bind: Bind): string
}

async function spellingsOf(word: string, { read, hasTrigrams }: Vocabulary): Promise<Spellings> {
  const allowed = word.length > LONGEST ? 0 : typosAllowed(word)
  if (!allowed) return new Map()
  const similar = `UNION (SELECT word FROM search_word WHERE word % $2 AND abs(length(word) - length($2)) <= 2
    ORDER BY similarity(word, $2) DESC LIMIT 100)`
  const goesFar = hasTrigrams && allowed > 1
  const rows = await read<{ word: string }>({
    text: `SELECT word FROM search_word WHERE word = ANY($1) ${goesFar ? similar : ""}`,
    values: [neighboursOf(word), ...(goesFar ? [word] : [])],
  })
  const spellings = rows.map((row) => [row.word, typosBetween(word, row.word)] as const)
  return new Map(
    spellings.filter(([meant, typos]) => typos && typos <= (meant.length < 6 ? 1 : allowed)),
  )
}

async function areKnown(queries: string[], { read, scope }: Vocabulary): Promise<boolean[]> {
  const [values, bind] = parameters()
  // Counted, because for EXISTS the planner would read the whole table in the hope of an early match.
  const checks = queries.map(
    (query) =>
      `(SELECT count(*) > 0 FROM product_search WHERE document @@ ${bind(query)}::tsquery AND ${scope(bind)})`,
  )
  return (await read<{ known: boolean[] }>({ text: `SELECT ARRAY[${checks}] AS known`, values }))[0]
    .known
}

/** Among the products that have every term in one of its spellings: the spellings with the fewest typos, in a title if it can be. */
async function bestTogether(
  terms: Term[],
  options: Map<Term, Spellings>,
  { read, scope }: Vocabulary,
): Promise<Map<Term, string> | undefined> {
  const [values, bind] = parameters()
  const spelt = (term: Term): string[] => [...(options.get(term)?.keys() ?? [])]
  const query = terms
    .map((term) => `(${[matchOf(term), ...spelt(term).map(lexeme)].join(" | ")})`)
    .join(" & ")
  const doubtful = [...options.keys()]
  const choices = doubtful.map(
    (term, index) => `LEFT JOIN LATERAL (
      SELECT word, typos FROM unnest(${bind(spelt(term))}::text[], ${bind([...(options.get(term)?.values() ?? [])])}::int[],
        ${bind(spelt(term).map(lexeme))}::tsquery[]) spelling (word, typos, query)
      WHERE document @@ query AND NOT document @@ ${bind(matchOf(term))}::tsquery
      ORDER BY typos, ts_rank(document, query) DESC, length(word) DESC LIMIT 1) choice${index} ON true`,
  )
  const anyWord = terms
    .flatMap((term) => [term.text, ...spelt(term)])
    .map(lexeme)
    .join(" | ")
  const [best] = await read<{ words: (string | null)[] }>({
    values,
    text: `
      WITH found AS MATERIALIZED (
        SELECT document FROM product_search WHERE document @@ ${bind(query)}::tsquery AND ${scope(bind)})
      SELECT ARRAY[${doubtful.map((_, index) => `choice${index}.word`)}] AS words
      FROM (SELECT document FROM found LIMIT 2000) found ${choices.join(" ")}
      GROUP BY 1 ORDER BY min(${doubtful.map((_, index) => `coalesce(choice${index}.typos, 0)`).join(" + ")}),
        max(ts_rank(document, ${bind(anyWord)}::tsquery)) DESC, count(*) DESC, 1 LIMIT 1`,
  })
  return best && new Map(doubtful.map((term, index) => [term, best.words[index] ?? term.text]))
}

/**
 * For a query that finds nothing: one that does, with its typos mended. The words that no product has are
 * doubted. If it has none of those, its longer words are, since a typo can make another word.
 */
export async function correct(
  text: TextQuery,
  all: Term[],
  vocabulary: Vocabulary,
): Promise<string | undefined> {
  const terms = required(all)
  const [isFound, ...known] = await areKnown(
    [text.found, ...terms.map((term) => matchOf(term))],
    vocabulary,
  )
  // Only the filters have left nothing.
  if (isFound) return undefined
  const unknown = terms.filter((_, index) => !known[index])
  if (unknown.length > MOST_MISSPELT || unknown.some(({ isPiece }) => isPiece)) return undefined
  const doubtful = unknown.length
    ? unknown
    : terms.filter(({ text }) => text.length > 4).slice(0, 2 * MOST_MISSPELT)

  const options = new Map<Term, Spellings>()
  for (const term of doubtful) options.set(term, await spellingsOf(term.text, vocabulary))
  for (const mostTypos of unknown.length ? [1, 2] : [1]) {
    const within = (spellings: Spellings): Spellings =>
      new Map([...spellings].filter(([, typos]) => typos <= mostTypos))
    const tried = new Map([...options].map(([term, spellings]) => [term, within(spellings)]))
    if (![...tried.values()].some(({ size }) => size)) continue
    const best = await bestTogether(terms, tried, vocabulary)
    if (best) return all.map((term) => best.get(term) ?? term.text).join(" ")
  }
  return undefined
}
