import type { Request } from "express"
import { valuesAt } from "./json"
import { routeOf } from "./request"

/** The texts that a request has at a place that the policy table names. */
export function idsAt(req: Request, place: string): string[] {
  const values = place.startsWith(":")
    ? [routeOf(req).params[place]]
    : place.startsWith("?")
      ? valuesAt(req.query, place.slice(1))
      : valuesAt(req.body, place)
  return values.filter((id): id is string => typeof id === "string")
}
