import { SelectQueryBuilder, type ObjectLiteral } from "typeorm"

type Query = SelectQueryBuilder<ObjectLiteral>

function addTieBreaker(query: Query): void {
  const { mainAlias, orderBys, selects, joinAttributes, take, skip } = query.expressionMap
  const isOwn = (key: string): boolean => key.startsWith(`${mainAlias?.name}.`)
  if (!(take || skip) || !Object.keys(orderBys).some(isOwn) || !mainAlias?.hasMetadata) return
  const selected = selects.map(({ selection }) => selection)
  const id = `${mainAlias.name}.id`
  if (!(id in orderBys) && mainAlias.metadata.hasColumnWithPropertyPath("id"))
    query.addOrderBy(id, "ASC")
  if (!joinAttributes.length || selected.includes(mainAlias.name)) return
  const needed = Object.keys(query.expressionMap.orderBys).filter(isOwn)
  query.addSelect(needed.filter((key) => !selected.includes(key)))
}

/**
 * Adds the id as a tie-breaker to sorted pages. Records that were created together share their
 * `created_at`, and TypeORM breaks ties only in a query with a join. With a join, TypeORM also
 * fails on a sort column that `fields` left out, so this patch selects that column.
 */
export function keepPagesStable(): void {
  for (const name of ["getRawAndEntities", "getManyAndCount"] as const) {
    const run = SelectQueryBuilder.prototype[name] as (this: Query) => Promise<never>
    SelectQueryBuilder.prototype[name] = function (this: Query) {
      addTieBreaker(this)
      return run.call(this)
    }
  }
}
