import type { Request, Response } from "express"
import { actAs, VISITOR } from "../../access/actor"
import { isOmitted } from "../../platform/fairness/omission"
import { currentVisit, during, type Visit } from "../../platform/fairness/visit"
import { LIMITS } from "../../platform/settings/limits"
import { filtersOf, type AnswerFilter } from "../support/guarding"
import { LONG_LISTS, type LongLists, recordsWithMoreRows } from "../support/long-lists"
import { managerOf, routeOf, step } from "../support/request"
import { isLongPage, turnOf } from "./take-turns"

/** The dashboard and Medusa's storefronts expand no deeper than this in a list. */
const USUAL_DEPTH = 3

/** How many attempts at a request have been refused for their size. */
const refusals = new WeakMap<Request, number>()

/** How often a request may be tried again. */
function attemptsFor(req: Request, { refusedAs }: Visit): number {
  const { isForeign, entity, path } = routeOf(req).policy
  // A product's own form would save what has been left out as empty.
  const isOneProduct = /^Product(Variant)?$/.test(entity ?? "") && path.endsWith("/:id")
  const isDeep = String(req.query.expand)
    .split(",")
    .some((relation) => relation.split(".").length > USUAL_DEPTH)
  if (!refusedAs || isForeign || isOneProduct || isDeep) return 0
  // Here the caller can ask for less, or later, so no field of an ordinary size is left out.
  return refusedAs === "crowded" || isLongPage(req) ? 1 : LIMITS.omissions.length
}

/** For the error handler. Starts a read that was too large again, with more left out, and says whether it has. */
export function retryWithOmissions(req: Request, res: Response): boolean {
  const [turn, refused] = [turnOf(res), refusals.get(req) ?? 0]
  if (!turn || refused >= attemptsFor(req, turn.visit)) return false
  refusals.set(req, refused + 1)
  turn.end()

  const [, search = ""] = req.originalUrl.split(/\?(.*)/s)
  const query = req.app.get("query parser fn")(search)
  Object.assign(req, { url: req.originalUrl, baseUrl: "", query })
  // The middlewares are about to wrap these again.
  for (const method of ["json", "send"]) Reflect.deleteProperty(res, method)
  res.status(200).locals = Object.create(null)
  actAs(VISITOR, () =>
    during(undefined, () => req.app.locals.guardedRoutes(req, res, () => res.end())),
  )
  return true
}

const markOmitted =
  (withoutLists: Set<unknown>, lists?: LongLists): AnswerFilter =>
  ({ records }) => {
    const all = new Set<string>()
    for (const record of records) {
      const isListOmitted = (name: string): boolean =>
        withoutLists.has(record.id) && Boolean(lists?.fields.test(name))
      const names = Object.keys(record).filter(
        (name) => isOmitted(record[name]) || isListOmitted(name),
      )
      for (const name of names) {
        delete record[name]
        all.add(name)
      }
      if (names.length) record.omitted_fields = names.sort()
    }
    if (all.size) records[0].omitted_fields = [...all].sort()
  }

/** On a further attempt, has the database leave out what is oversized, and the answer say so. */
export const omitOversized = step(async (req, res) => {
  const [refused, visit] = [refusals.get(req), currentVisit()]
  if (!refused || !visit) return
  const { fieldBytes, listRows } = LIMITS.omissions[refused - 1]
  const { entity = "", path } = routeOf(req).policy
  // A page about one record is of no use without its lists.
  const lists = /\/(products|orders)$/.test(path) ? LONG_LISTS[entity] : undefined
  const ids = lists && listRows ? await recordsWithMoreRows(managerOf(req), lists, listRows) : []
  visit.omit({ fieldBytes, lists: lists && { ...lists, ids } })
  filtersOf(res).push(markOmitted(new Set(ids), lists))
})
