import type { Request, Response } from "express"
import { actAs, VISITOR } from "../../access/actor"
import {
  currentBudget,
  withBudget,
  type RequestBudget,
} from "../../platform/fairness/request-budget"
import { LIMITS } from "../../platform/settings/limits"
import { filtersOf } from "../support/guarding"
import { LONG_LISTS, recordsWithMoreRows } from "../support/long-lists"
import { markOmitted } from "../support/omitted-fields"
import { managerOf, routeOf, step } from "../support/request"
import { isLongPage, turnOf } from "./limit-concurrency"

/** The dashboard and Medusa's storefronts expand no deeper than this in a list. */
const USUAL_DEPTH = 3

/** How many attempts at a request have been refused for their size. */
const refusals = new WeakMap<Request, number>()

/** What each further attempt leaves out. The page of one record keeps its lists for as long as it can. */
function omissionsFor(req: Request): readonly { fieldBytes: number; listRows: number | null }[] {
  const { omissions } = LIMITS
  if (!/\/(products|orders)\/:id$/.test(routeOf(req).policy.path)) return omissions
  return [...omissions.map((each) => ({ ...each, listRows: null })), ...omissions.slice(-1)]
}

/** How often a request may be tried again. */
function attemptsFor(req: Request, { refusedAs }: RequestBudget): number {
  const isDeep = String(req.query.expand)
    .split(",")
    .some((relation) => relation.split(".").length > USUAL_DEPTH)
  if (!refusedAs || routeOf(req).policy.isThirdParty || isDeep) return 0
  // Here the caller can ask for less, or later, so no field of an ordinary size is left out.
  return refusedAs === "crowded" || isLongPage(req) ? 1 : omissionsFor(req).length
}

/** For the error handler. Starts a read that was too large again, with more left out, and says whether it has. */
export function retryWithOmissions(req: Request, res: Response): boolean {
  const [turn, refused] = [turnOf(res), refusals.get(req) ?? 0]
  if (!turn || refused >= attemptsFor(req, turn.budget)) return false
  refusals.set(req, refused + 1)
  turn.end()

  const [, search = ""] = req.originalUrl.split(/\?(.*)/s)
  const query = req.app.get("query parser fn")(search)
  Object.assign(req, { url: req.originalUrl, baseUrl: "", query })
  // The middlewares are about to wrap these again.
  for (const method of ["json", "send"]) Reflect.deleteProperty(res, method)
  res.status(200).locals = Object.create(null)
  actAs(VISITOR, () =>
    withBudget(undefined, () => req.app.locals.guardedRoutes(req, res, () => res.end())),
  )
  return true
}

/** On a further attempt, has the database leave out what is oversized, and the answer say so. */
export const omitOversized = step(async (req, res) => {
  const [refused, budget] = [refusals.get(req), currentBudget()]
  if (!refused || !budget) return
  const { fieldBytes, listRows } = omissionsFor(req)[refused - 1]
  const { entity = "", path } = routeOf(req).policy
  const lists = /\/(products|orders)(\/:id)?$/.test(path) ? LONG_LISTS[entity] : undefined
  const ids = lists && listRows ? await recordsWithMoreRows(managerOf(req), lists, listRows) : []
  budget.omit({ fieldBytes, lists: lists && { ...lists, ids } })
  const withoutLists = new Set<unknown>(ids)
  filtersOf(res).push(
    markOmitted(({ id }, name) => withoutLists.has(id) && Boolean(lists?.fields.test(name))),
  )
})
