import { parameters } from "../../../platform/database/parameters"
import type { Vocabulary } from "./spelling"
import { matchOf, requiredTerms, type Term } from "./terms"

/** Only the first words of a longer query are considered. */
const MAX_TERMS = 12
const MAX_GROUPS = 20

/**
 * Finds the largest groups of a query's terms that some product has, the most common groups first.
 * Returns none if a product has every term, because a filter has then emptied the result.
 */
export async function largestMatchedGroups(
  all: Term[],
  { read, scope }: Vocabulary,
): Promise<Term[][]> {
  const required = [...new Map(requiredTerms(all).map((term) => [term.text, term])).values()]
  if (required.length < 2) return []
  const terms = required.slice(0, MAX_TERMS)
  const queries = terms.map((term) => matchOf(term))
  const [values, bind] = parameters()
  const rows = await read<{ has: boolean[] }>({
    values,
    text: `
      SELECT has FROM (
        SELECT ARRAY[${queries.map((query) => `document @@ ${bind(query)}::tsquery`)}] AS has, count(*) FROM product_search
        WHERE document @@ ${bind(queries.join(" | "))}::tsquery AND ${scope(bind)} GROUP BY 1) groups
      ORDER BY cardinality(array_positions(has, true)) DESC, count DESC, has DESC LIMIT ${MAX_GROUPS}`,
  })
  const groups = rows.map(({ has }) => terms.filter((_, index) => has[index]))
  return groups.filter(({ length }) => length === groups[0].length && length < required.length)
}
