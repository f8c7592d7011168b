import type { Request } from "express"
import { valuesAt } from "./json"
import { routeOf } from "./request"

/**
 * Returns the ids at one location in a request: `:parameter`, `?query_parameter`, or a dotted path
 * in the body.
 */
export function idsAt(req: Request, location: string): string[] {
  const values = location.startsWith(":")
    ? [routeOf(req).params[location]]
    : location.startsWith("?")
      ? valuesAt(req.query, location.slice(1))
      : valuesAt(req.body, location)
  return values.filter((id): id is string => typeof id === "string")
}
