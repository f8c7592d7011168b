import type { Logger } from "@medusajs/medusa"
import type { Request, RequestHandler } from "express"
import type { EntityManager } from "typeorm"
import { z } from "zod"
import { actingStoreId, asSystem } from "../../access/actor"
import { many } from "../../platform/database/json-sql"
import type { Shape } from "../../platform/database/records/shapes"
import type { Overrides } from "../../platform/overrides"
import { settings } from "../../platform/settings/settings"
import { resolve } from "./request"

/** A list's `fields` or `expand`, if it names only these. */
export const among = (allowed: readonly string[]): z.ZodType<string[], z.ZodTypeDef, string> =>
  z
    .string()
    .transform((given) => [...new Set(given.split(","))].sort())
    .refine((names) =>
      names.every(
        (name) =>
          allowed.includes(name) && (!name.includes(".") || names.includes(name.split(".")[0])),
      ),
    )

const whole = z.string().regex(/^\d+$/).transform(Number)

export const PAGING = { limit: whole.default("50"), offset: whole.default("0") }

export const shapeOf = (paths: string[]): Record<string, Shape> =>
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

interface Page {
  table: string
  /** For the row `it`. */
  selectList: string
  where: string
  order: string
  /** `$1` is the first of them. */
  values: unknown[]
  limit: number
  offset: number
}

/**
 * A page of rows as JSON, and how many there are in all. The policies choose the rows. Asking them again
 * about all that belongs to those rows would take most of the time, and more the larger the store.
 */
export async function readPage<Row>(
  manager: EntityManager,
  page: Page,
): Promise<{ rows: Row[]; count: number }> {
  const { table, selectList, where, order, values, limit, offset } = page
  const source = `FROM "${table}" it WHERE ${where}`
  const paging = `LIMIT $${values.length + 1} OFFSET $${values.length + 2}`
  const [{ ids, count }] = await manager.query(
    `SELECT ARRAY(SELECT id ${source} ORDER BY ${order} ${paging}) AS ids, (SELECT count(*)::int ${source}) AS count`,
    [...values, limit, offset],
  )
  const [{ rows }] = await asSystem("these rows are the store's, with all that they have", () =>
    manager.query(
      `SELECT ${many(`SELECT ${selectList} FROM unnest($1::varchar[]) WITH ORDINALITY page (id, place) JOIN "${table}" it USING (id) ORDER BY place`)} AS rows`,
      [ids],
    ),
  )
  return { rows, count }
}

/**
 * Answers one of the dashboard's lists for a store's staff. It leaves to Medusa what
 * `find` does not cover, and everything while one of `standsInFor` is overridden.
 */
export function staffList(
  standsInFor: string[],
  find: (req: Request, storeId: string) => Promise<object | undefined>,
): RequestHandler {
  let hasSteppedAside = false
  return (req, res, next) => {
    const storeId = actingStoreId()
    if (!storeId || !settings().fastPath || hasSteppedAside) return next()
    const override = resolve<Overrides>(req, "overrides").among(...standsInFor)
    if (override) {
      hasSteppedAside = true
      resolve<Logger>(req, "logger").warn(
        `The fast path is off for ${req.path}, because it cannot honour ${override}.`,
      )
      return next()
    }
    find(req, storeId)
      .then((answer) =>
        answer ? res.set("Server-Timing", "cache;desc=miss").json(answer) : next(),
      )
      .catch(next)
  }
}
