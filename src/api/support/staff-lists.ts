import type { Logger } from "@medusajs/medusa"
import type { Request, RequestHandler, Response } from "express"
import { LRUCache } from "lru-cache"
import type { EntityManager } from "typeorm"
import { actingStoreId, asSystem } from "../../access/actor"
import { many } from "../../platform/database/json-sql"
import { selectList, type Shape } from "../../platform/database/records/shapes"
import type { Overrides } from "../../platform/overrides"
import { settings } from "../../platform/settings/settings"
import { resolve } from "./request"

const shapeOf = (paths: string[]): Record<string, Shape> =>
  Object.fromEntries(
    paths
      .filter((path) => !path.includes("."))
      .map((name) => [
        name,
        {
          relations: shapeOf(
            paths
              .filter((path) => path.startsWith(`${name}.`))
              .map((path) => path.slice(name.length + 1)),
          ),
        },
      ]),
  )

const statements = new LRUCache<string, string>({ max: 200 })

/**
 * Reads the records whose ids `findPage` returned, as JSON. `more` lists extra SQL columns. The
 * read runs as the system, because checking row-level security again for every related row would
 * take most of the time, and more in a larger store.
 */
export async function readPage<Row>(
  manager: EntityManager,
  ids: string[],
  wanted: { entity: string; fields: string[]; expand: string[]; more?: string[] },
): Promise<Row[]> {
  const { entity, fields, expand, more = [] } = wanted
  const key = `${entity} ${fields} ${expand}`
  let statement = statements.get(key)
  if (!statement) {
    const metadata = manager.connection.getMetadata(entity)
    const shape = { fields: [...fields, "id", "created_at"], relations: shapeOf(expand) }
    statement = `SELECT ${many(`
      SELECT ${[selectList(metadata, "it", shape), ...more]} FROM unnest($1::varchar[]) WITH ORDINALITY page (id, place)
      JOIN "${metadata.tableName}" it USING (id) ORDER BY place`)} AS rows`
    statements.set(key, statement)
  }
  const [{ rows }] = await asSystem("these rows are the store's, with all that they have", () =>
    manager.query(statement, [ids]),
  )
  return rows
}

/**
 * Builds a fast path for one of the dashboard's lists, for a store's staff. `find` returns the JSON
 * answer, or `res` if it has sent the answer itself, or undefined to leave the request to Medusa.
 * The fast path is off if anything in `bypassed` is overridden.
 */
export function staffList(
  bypassed: string[],
  find: (req: Request, storeId: string, res: Response) => Promise<object | undefined>,
): RequestHandler {
  let isTurnedOff = false
  return (req, res, next) => {
    const storeId = actingStoreId()
    if (!storeId || !settings().fastPath || isTurnedOff) return next()
    const override = resolve<Overrides>(req, "overrides").among(...bypassed)
    if (override) {
      isTurnedOff = true
      resolve<Logger>(req, "logger").warn(
        `The fast path is off for ${req.path}, because it cannot honour ${override}.`,
      )
      return next()
    }
    find(req, storeId, res)
      .then((answer) => {
        if (!answer) next()
        else if (answer !== res) res.set("Server-Timing", "cache;desc=miss").json(answer)
      })
      .catch(next)
  }
}
