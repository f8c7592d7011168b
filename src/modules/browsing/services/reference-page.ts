import { Lifetime } from "awilix"
import type { QueryConfig } from "pg"
import type { EntityManager } from "typeorm"
import { many } from "../../../platform/database/json-sql"
import { parameters } from "../../../platform/database/parameters"
import { liveOnly, selectList } from "../../../platform/database/records/shapes"
import { Page } from "../page"
import type { Reference, ReferenceQuery } from "../references"
import type CatalogueService from "./catalogue"
import PageCacheService, { type ServedPage } from "./page-cache"

interface Dependencies {
  catalogueService: CatalogueService
  manager: EntityManager
  pageCacheService: PageCacheService
}

/** The fast path of regions, collections, categories and stores: one statement each. */
export default class ReferencePageService {
  static LIFE_TIME = Lifetime.SINGLETON
  private readonly selectLists = new Map<Reference, string>()

  constructor(private readonly container: Dependencies) {}

  list(reference: Reference, query: ReferenceQuery): Promise<ServedPage | undefined> {
    return this.serve(reference, query, "list", ({ rows, count }) => ({
      [reference.names[0]]: rows,
      count,
      offset: query.offset,
      limit: query.limit,
    }))
  }

  retrieve(reference: Reference, id: string): Promise<ServedPage | undefined> {
    const [, name] = reference.names
    return this.serve(
      reference,
      { id: [id], limit: 1, offset: 0 },
      "one",
      ({ rows: [row] }) => name && row && { [name]: row },
    )
  }

  private serve(
    reference: Reference,
    query: ReferenceQuery,
    kind: string,
    answer: (found: { rows: object[]; count: number }) => object | "" | undefined,
  ): Promise<ServedPage | undefined> {
    return this.container.pageCacheService.retrieve([reference.entity, kind, query], async () => {
      const [{ rows, count }] = await this.container.catalogueService.read<{
        rows: never[]
        count: number
      }>(this.statementFor(reference, query))
      const json = answer({ rows: reference.json ? rows.map(reference.json) : rows, count })
      if (!json) return undefined
      await this.container.catalogueService.translate(json)
      return new Page(JSON.stringify(json), reference.cacheTags, Infinity)
    })
  }

  private statementFor(
    reference: Reference,
    { limit, offset, ...filters }: ReferenceQuery,
  ): QueryConfig {
    const entity = this.container.manager.connection.getMetadata(reference.entity)
    if (!this.selectLists.has(reference))
      this.selectLists.set(reference, selectList(entity, "it", reference.shape()))
    const [values, bind] = parameters()
    const conditions = Object.entries(filters).map(([column, given]) =>
      column === "parent_category_id" && given[0] === "null"
        ? `${column} IS NULL`
        : `${column} = ANY(${bind(given)})`,
    )
    const where = [
      reference.where?.(filters) ?? "true",
      ...liveOnly(entity, "it"),
      ...conditions,
    ].join(" AND ")
    const rows = `FROM "${entity.tableName}" it WHERE ${where}`
    const page = `SELECT * ${rows} ORDER BY ${reference.order} LIMIT ${bind(limit)} OFFSET ${bind(offset)}`
    return {
      name: `${entity.name} ${where}`,
      text: `SELECT ${many(`SELECT ${this.selectLists.get(reference)} FROM (${page}) it`)} AS rows, (SELECT count(*)::int ${rows}) AS count`,
      values,
    }
  }
}
