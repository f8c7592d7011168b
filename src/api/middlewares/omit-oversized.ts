import type { Request, Response } from "express"
import { actAs, VISITOR } from "../../access/actor"
import {
  currentBudget,
  withBudget,
  type RequestBudget,
} from "../../platform/fairness/request-budget"
import { LIMITS } from "../../platform/settings/limits"
import { filtersOf } from "../support/guards"
import { LONG_LISTS, recordsWithMoreRows } from "../support/long-lists"
import { markOmitted } from "../support/omitted-fields"
import { managerOf, routeOf, step } from "../support/request"
import { isLongPage, laneSlotOf } from "./limit-concurrency"

/** The dashboard and Medusa's storefronts expand relations no deeper than this in a list. */
const USUAL_DEPTH = 3

/** How many attempts at each request have been refused for their size. */
const refusedAttempts = new WeakMap<Request, number>()

/**
 * Returns what each retry leaves out. The page of a single record keeps its lists until the last
 * retry.
 */
function omissionsFor(req: Request): readonly { fieldBytes: number; listRows: number | null }[] {
  const { omissions } = LIMITS
  if (!/\/(products|orders)\/:id$/.test(routeOf(req).policy.path)) return omissions
  return [...omissions.map((each) => ({ ...each, listRows: null })), ...omissions.slice(-1)]
}

/** Returns how many times a request may be retried. */
function maxRetriesFor(req: Request, { refusedAs }: RequestBudget): number {
  const isDeep = String(req.query.expand)
    .split(",")
    .some((relation) => relation.split(".").length > USUAL_DEPTH)
  if (!refusedAs || routeOf(req).policy.isThirdParty || isDeep) return 0
  // In these cases the caller can ask for less or try later, so only the very largest fields are
  // left out.
  return refusedAs === "crowded" || isLongPage(req) ? 1 : omissionsFor(req).length
}

/**
 * Restarts a read that was too large, with more fields left out. The error handler calls this
 * function, which returns whether the request was restarted.
 */
export function retryWithOmissions(req: Request, res: Response): boolean {
  const slot = laneSlotOf(res)
  const refused = refusedAttempts.get(req) ?? 0
  if (!slot || refused >= maxRetriesFor(req, slot.budget)) return false
  refusedAttempts.set(req, refused + 1)
  slot.end()

  const [, search = ""] = req.originalUrl.split(/\?(.*)/s)
  const query = req.app.get("query parser fn")(search)
  Object.assign(req, { url: req.originalUrl, baseUrl: "", query })
  // The middlewares are about to wrap these methods again.
  for (const method of ["json", "send"]) Reflect.deleteProperty(res, method)
  res.status(200)
  res.locals = Object.create(null)
  actAs(VISITOR, () =>
    withBudget(undefined, () => req.app.locals.guardedRoutes(req, res, () => res.end())),
  )
  return true
}

/**
 * On a retry, makes the database leave out oversized fields, and lists those fields in the answer.
 */
export const omitOversized = step(async (req, res) => {
  const refused = refusedAttempts.get(req)
  const budget = currentBudget()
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
