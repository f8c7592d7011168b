import { LRUCache } from "lru-cache"
import type { QueryConfig } from "pg"
import { fold, spellingsOf } from "./folding"
import { type Language, NO_STEMMER } from "./languages"
import type { Word } from "./words"

export type Read = <Row extends object>(query: QueryConfig) => Promise<Row[]>

/** Answers for the words and the languages that `readStems` was given. */
export interface Stems {
  /** The stems of each spelling of a word, without accents. */
  of(word: Word, language: Language): string[]
  /** Whether the word is as common in the language as "the" is in English. */
  isStopWord(word: Word, language: Language): boolean
}

/** The key is a stemmer and a spelling. The stem of a stop word is empty. */
const stemCache = new LRUCache<string, string>({ max: 100_000 })

const keyOf = (stemmer: string, spelling: string): string => `${stemmer} ${spelling}`

/** A stemmer needs a word's accents, but the shopper or the store may have left them out. */
function spellingsToStem({ written, isPiece }: Word, stemmer: string): string[] {
  if (isPiece || stemmer === NO_STEMMER) return []
  const spellings = spellingsOf(written)
  // PostgreSQL's German stemmer reads "ü" as "u", but does not read "ue" as "ü".
  if (stemmer === "german") spellings.push(spellings[0].replace(/(o|(?<![aeq])u)e/g, "$1"))
  return [...new Set([written, ...spellings])]
}

export async function readStems(texts: [Language, Word[]][], read: Read): Promise<Stems> {
  const stems = new Map<string, string>()
  const missing: [stemmers: string[], spellings: string[]] = [[], []]
  for (const [{ stemmer }, words] of texts) {
    for (const spelling of words.flatMap((word) => spellingsToStem(word, stemmer))) {
      const key = keyOf(stemmer, spelling)
      if (stems.has(key)) continue
      const cached = stemCache.get(key)
      stems.set(key, cached ?? "")
      if (cached !== undefined) continue
      missing[0].push(stemmer)
      missing[1].push(spelling)
    }
  }

  const rows = missing[0].length
    ? await read<{ stemmer: string; spelling: string; lexemes: string[] }>({
        name: "stems",
        text: `
          SELECT stemmer, spelling, tsvector_to_array(to_tsvector(stemmer::regconfig, spelling)) AS lexemes
          FROM unnest($1::text[], $2::text[]) given (stemmer, spelling)`,
        values: missing,
      })
    : []
  for (const { stemmer, spelling, lexemes } of rows) {
    const stem = fold(lexemes.length > 1 ? spelling : (lexemes.at(0) ?? ""))
    stems.set(keyOf(stemmer, spelling), stem)
    stemCache.set(keyOf(stemmer, spelling), stem)
  }
  return {
    of: (word, { stemmer }) =>
      spellingsToStem(word, stemmer).flatMap(
        (spelling) => stems.get(keyOf(stemmer, spelling)) || [],
      ),
    isStopWord: ({ written, isPiece }, { stemmer }) =>
      !isPiece && stems.get(keyOf(stemmer, written)) === "",
  }
}
