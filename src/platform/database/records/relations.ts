// Facts about relations that TypeORM's metadata lacks. Repositories declare them.

interface RelationTree {
  relations?: Record<string, RelationTree | undefined>
}

const boundedAnywhere = new Set<string>()
const boundedAtTheTop = new Set<string>()
const listOrders = new Map<string, string[]>()

/**
 * Declares relations that load a bounded number of rows: a record's own children, or a single
 * shared record. The relations in `atTheTop` are bounded only on the root record of a read. In a
 * wide request, a read with any other relation goes through TypeORM.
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
