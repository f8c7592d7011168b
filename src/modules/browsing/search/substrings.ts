// The rule of `q` on `/store/products`: each word is anywhere in a product's text.
import type { Bind } from "../../../platform/database/parameters"
import { languageOfLocale } from "../../../platform/language/locales"
import { askedLocale } from "../../../platform/locale"
import { containing } from "../../../platform/text/like"
import { singularsOf } from "./compounds"
import { fold, normalize, spellingsOf } from "./folding"
import { stemmerOf } from "./languages"
import { wordOf } from "./words"

const wordsIn = (text: string): string[] => [...new Set(normalize(text).split(/\s+/))]

/** What `search_text` holds of a text: its plain spelling, and then its words' other spellings. */
export const substringText = (text: string): string =>
  [fold(text), ...wordsIn(text).flatMap((word) => spellingsOf(word).slice(1))].join("\n")

/** SQL for the offered locale that `closestLocale` would pick. */
const closestLocaleSql = (wanted: string, bind: Bind): string => `(
  SELECT offered FROM unnest(markethall_locales()) WITH ORDINALITY each (offered, place)
  WHERE split_part(offered, '-', 1) = ${bind(languageOfLocale(wanted))}
  ORDER BY offered = ${bind(wanted)} DESC, place LIMIT 1)`

/** A shorter stem is a substring of too many other words. */
const MIN_STEM_LENGTH = 4

/** SQL for a LIKE pattern of a word's stem. The pattern is null if the word has no useful stem. */
const stemPatternSql = (word: string, locale: string, bind: Bind): string => `(
  SELECT '%' || min(stem) || '%'
  FROM unnest(tsvector_to_array(to_tsvector(CAST(${bind(stemmerOf(locale))} AS regconfig), CAST(${bind(word)} AS text)))) stem
  HAVING count(*) = 1 AND length(min(stem)) >= ${MIN_STEM_LENGTH})`

/**
 * SQL for the ids of the products for sale whose text contains each word of `q` as a substring. If
 * a locale was asked for, its translation counts too, and so does a word's stem in its language.
 */
export function havingWords(q: string, bind: Bind): string {
  const locale = askedLocale()
  const words = wordsIn(q).map((written) => {
    const word = wordOf(written)
    const isStemmed = locale && /^\p{L}+$/u.test(written) && word.written === written
    const singular = singularsOf(word).filter((each) => `${each}n` === word.text)
    const patterns = [...spellingsOf(written), ...singular].map((each) => bind(containing(each)))
    if (isStemmed) patterns.push(stemPatternSql(word.text, locale, bind))
    return `(${patterns.map((pattern) => `text LIKE ${pattern}`).join(" OR ")})`
  })
  const offered = locale && closestLocaleSql(locale, bind)
  const locales = offered ? `'', ${offered}, split_part(${offered}, '-', 1)` : "''"
  return `SELECT product_id COLLATE "default" FROM search_text WHERE locale IN (${locales}) AND ${words.join(" AND ")}`
}
