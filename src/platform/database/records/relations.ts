// What repositories say about their entities' relations, which TypeORM's metadata does not tell.

interface RelationTree {
  relations?: Record<string, RelationTree | undefined>
}

const boundedAnywhere = new Set<string>()
const boundedAtTheTop = new Set<string>()
const listOrders = new Map<string, string[]>()

/**
 * Names the relations that lead down from a record, or to one other record that many share. Those in
 * `atTheTop` are bounded only on the record that is asked for. A wide request leaves any other to TypeORM.
 */
export function declareBoundedRelations(names: string[], atTheTop: string[] = []): void {
  for (const name of names) boundedAnywhere.add(name)
  for (const name of atTheTop) boundedAtTheTop.add(name)
}

export const isBounded = ({ relations = {} }: RelationTree, isTop = true): boolean =>
  Object.entries(relations).every(
    ([name, below = {}]) =>
      (boundedAnywhere.has(name) || (isTop && boundedAtTheTop.has(name))) &&
      isBounded(below, false),
  )

/** Sorts the rows of a table by these columns wherever they are read as a relation. */
export function declareListOrder(table: string, columns: string[]): void {
  listOrders.set(table, columns)
}

export const listOrderOf = (table: string): string[] => listOrders.get(table) ?? []
