import { SelectQueryBuilder, type FindManyOptions, type ObjectLiteral } from "typeorm"
import type { JoinAttribute } from "typeorm/query-builder/JoinAttribute"
import { currentBudget } from "../../platform/fairness/request-budget"

type Query = SelectQueryBuilder<ObjectLiteral>

/**
 * The join of a to-many relation that is taken out of its statement, with all the joins below it.
 */
type Branch = [list: JoinAttribute, ...below: JoinAttribute[]]

const { getRawAndEntities, getManyAndCount, setFindOptions } = SelectQueryBuilder.prototype

const aliasOf = (selection: string): string => selection.split(".")[0]
const namesOf = (joins: JoinAttribute[]): string[] => joins.map(({ alias }) => alias.name)

/**
 * Returns every word in these parts of a statement, which includes every alias that they may use.
 */
const wordsIn = (parts: unknown): Set<string> => new Set(JSON.stringify(parts).split(/\W+/))

const branchAt = (join: JoinAttribute, all: JoinAttribute[]): Branch => [
  join,
  ...all
    .filter((each) => each.parentAlias === join.alias.name)
    .flatMap((each) => branchAt(each, all)),
]

/**
 * Whether a branch only adds data to the rows, and does not affect which rows are found or their
 * order.
 */
function isDetachable(branch: Branch, { expressionMap: map }: Query): boolean {
  const others = map.joinAttributes.filter((join) => !branch.includes(join))
  const conditions = (joins: JoinAttribute[]): unknown[] => joins.map((join) => join.condition)
  const outside = wordsIn([
    map.wheres,
    map.havings,
    map.groupBys,
    map.allOrderBys,
    conditions(others),
  ])
  const inside = wordsIn(conditions(branch))
  return (
    branch[0].relation?.entityMetadata.primaryColumns.length === 1 &&
    branch.every((join) => join.direction === "LEFT" && join.relation && !join.mapToProperty) &&
    !namesOf(branch).some((name) => outside.has(name)) &&
    ![map.mainAlias!.name, ...namesOf(others)].some((name) => inside.has(name))
  )
}

function branchesOf(query: Query): Branch[] {
  const { joinAttributes, selects, mainAlias } = query.expressionMap
  // A statement that reads only ids and one list repeats no data, so that list stays joined.
  const root = mainAlias!.name
  const isBare = selects.every(
    ({ selection }) => aliasOf(selection) !== root || selection === keyOf(joinAttributes[0], root),
  )
  const fromRoot = joinAttributes.filter(({ parentAlias }) => parentAlias === root)
  const kept = isBare && fromRoot.length === 1 ? fromRoot[0] : undefined

  const branches: Branch[] = []
  for (const join of joinAttributes) {
    if (!join.isMany || join === kept || branches.flat().includes(join)) continue
    const branch = branchAt(join, joinAttributes)
    if (isDetachable(branch, query)) branches.push(branch)
  }
  return branches
}

const keyNameOf = (join: JoinAttribute): string | undefined =>
  join.relation?.entityMetadata.primaryColumns[0].propertyName

const keyOf = (join: JoinAttribute, alias = join.parentAlias): string =>
  `${alias}.${keyNameOf(join)}`

/** Returns the loaded records that belong to an alias. */
function recordsAt(alias: string, query: Query, roots: ObjectLiteral[]): ObjectLiteral[] {
  const join = query.expressionMap.joinAttributes.find((each) => each.alias.name === alias)
  if (!join) return roots
  return recordsAt(join.parentAlias!, query, roots).flatMap(
    (parent) => join.relation!.getEntityValue(parent) ?? [],
  )
}

async function loadBranch(query: Query, branch: Branch, parents: ObjectLiteral[]): Promise<void> {
  const [list] = branch
  const { relation, parentAlias } = list
  const key = keyNameOf(list)!
  const names = namesOf(branch)
  const { selects, aliases } = query.expressionMap

  const own: Query = query.connection
    .createQueryBuilder(relation!.entityMetadata.target, parentAlias!, query["queryRunner"])
    .select(keyOf(list))
    .withDeleted()
    .setParameters(query.getParameters())
    .where(`${keyOf(list)} = ANY(:parent_ids)`, {
      parent_ids: [...new Set(parents.map((parent) => parent[key]))],
    })
  const junctions = branch.filter((join) => join.relation!.isManyToMany)
  const needed = [...names, ...junctions.map((join) => join.junctionAlias)]
  own.expressionMap.aliases.push(...aliases.filter(({ name }) => needed.includes(name)))
  own.expressionMap.joinAttributes.push(...branch)
  own.expressionMap.selects.push(
    ...selects.filter((each) => names.includes(aliasOf(each.selection))),
  )

  const { entities } = await loadSeparately(own, getRawAndEntities, (found) => found.entities)
  const lists = new Map(entities.map((found) => [found[key], relation!.getEntityValue(found)]))
  for (const parent of parents)
    relation!.setEntityValue(parent, [...(lists.get(parent[key]) ?? [])])
}

async function loadSeparately<Result>(
  query: Query,
  run: (this: Query) => Promise<Result>,
  entitiesOf: (result: Result) => ObjectLiteral[],
): Promise<Result> {
  const branches = branchesOf(query)
  const mainQuery = Object.assign(query.clone(), {
    findOptions: query["findOptions"],
    relationMetadatas: query["relationMetadatas"],
  }).callListeners(false)
  const map = mainQuery.expressionMap
  const detached = namesOf(branches.flat())
  map.joinAttributes = map.joinAttributes.filter(({ alias }) => !detached.includes(alias.name))
  map.selects = map.selects.filter(({ selection }) => !detached.includes(aliasOf(selection)))

  const selections = map.selects.map(({ selection }) => selection)
  const wanted = branches.filter(
    ([list]) => list.isSelected && selections.some((each) => aliasOf(each) === list.parentAlias),
  )
  const lackingKey = wanted
    .map(([list]) => list)
    .filter((list) => !selections.includes(list.parentAlias!) && !selections.includes(keyOf(list)))
  mainQuery.addSelect([...new Set(lackingKey.map((list) => keyOf(list)))])

  const result = await run.call(mainQuery)
  const parentsOf = (list: JoinAttribute): ObjectLiteral[] =>
    recordsAt(list.parentAlias!, mainQuery, entitiesOf(result))
  for (const branch of wanted) {
    const parents = parentsOf(branch[0])
    if (parents.length) await loadBranch(query, branch, parents)
  }
  for (const list of lackingKey)
    for (const parent of parentsOf(list)) delete parent[keyNameOf(list)!]
  return result
}

function withSeparateLists<Result>(
  run: (this: Query) => Promise<Result>,
  entitiesOf: (result: Result) => ObjectLiteral[],
): (this: Query) => Promise<Result> {
  return async function () {
    const budget = currentBudget()
    const { joinAttributes, mainAlias, lockMode } = this.expressionMap
    if (!budget?.isWide || lockMode || !joinAttributes.some((join) => join.isMany)) {
      return run.call(this)
    }
    const result = await loadSeparately(this, run, entitiesOf)
    // Parents with the same id share their lists in memory, so a small result can serialize to a
    // huge answer.
    budget.assertFits(entitiesOf(result))
    const { broadcaster } = this["queryRunner"] ?? this.connection.createQueryRunner()
    await broadcaster.broadcast("Load", mainAlias!.metadata, entitiesOf(result))
    return result
  }
}

/**
 * TypeORM joins every relation into one statement, where sibling lists multiply: 24 variants and 6
 * images make 144 rows. In a wide request, this patch loads each list with a separate statement.
 * TypeORM's own `relationLoadStrategy: "query"` does not cover Medusa's hand-written joins, and
 * takes quadratic time.
 */
export function loadListsSeparately(): void {
  Object.assign(SelectQueryBuilder.prototype, {
    getRawAndEntities: withSeparateLists(getRawAndEntities, ({ entities }) => entities),
    getManyAndCount: withSeparateLists(getManyAndCount, ([entities]) => entities),
    setFindOptions(this: Query, options: FindManyOptions): Query {
      const isWide = currentBudget()?.isWide
      return setFindOptions.call(
        this,
        isWide ? { ...options, relationLoadStrategy: "join" } : options,
      )
    },
  })
}
