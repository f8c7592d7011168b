import { LRUCache } from "lru-cache"
import type { QueryConfig } from "pg"
import { settings } from "../../../platform/settings/settings"
import type { Word } from "./words"

/** Maps each word to its stem. The stem of a stop word, such as "the", is empty. */
export type Stems = Map<string, string>

export type Read = <Row extends object>(query: QueryConfig) => Promise<Row[]>

const stemCache = new LRUCache<string, string>({ max: 50_000 })

export async function stemsOf(words: Word[], read: Read): Promise<Stems> {
  const texts = new Set(words.filter(({ isPiece }) => !isPiece).map(({ text }) => text))
  const stems: Stems = new Map()
  for (const text of texts) if (stemCache.has(text)) stems.set(text, stemCache.get(text) ?? "")
  if (stems.size === texts.size) return stems

  const rows = await read<{ word: string; stems: string[] }>({
    name: "stems",
    text: "SELECT word, tsvector_to_array(to_tsvector($1::regconfig, word)) AS stems FROM unnest($2::text[]) word",
    values: [settings().searchLanguage, [...texts].filter((text) => !stems.has(text))],
  })
  for (const { word, stems: lexemes } of rows) {
    const [stem = "", secondStem] = lexemes
    stems.set(word, secondStem ? word : stem)
    stemCache.set(word, stems.get(word))
  }
  return stems
}
