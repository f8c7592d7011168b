import type { Bind } from "../../../platform/database/parameters"
import { containing } from "../../../platform/text/like"
import { fold } from "./words"

/** SQL for the ids of the products for sale whose text contains each word of `q` as a substring. */
export function havingWords(q: string, bind: Bind): string {
  const words = [...new Set(fold(q).split(/\s+/))].map(
    (word) => `text LIKE ${bind(containing(word))}`,
  )
  return `SELECT product_id COLLATE "default" FROM search_text WHERE ${words.join(" AND ")}`
}
