import type { Request } from "express"
import { currentActor } from "../../access/actor"
import { invalid } from "../../platform/errors"
import { LIMITS } from "../../platform/settings/limits"
import { isOver, lengthLimitOf, tooLong } from "../../platform/text/lengths"
import { FREE_FORM, isObject, type JsonObject } from "../support/json"
import { routeOf, step } from "../support/request"
import { isStored, storedKeys } from "../support/stored-values"

interface Excess {
  path: string[]
  field: string
  value: string | JsonObject
  limit: number
}

/** A list of pictures is given as their addresses. */
const COLUMNS: Record<string, string> = { images: "url" }

function excessesIn(value: unknown, path: string[], field = "", parent = ""): Excess[] {
  // Each has the limit of its declared type.
  if (field === "custom_fields") return []
  if (typeof value === "string") {
    const limit = lengthLimitOf(field, parent)
    return isOver(value, limit) ? [{ path, field, value, limit }] : []
  }
  if (Array.isArray(value))
    return value.flatMap((item, index) => excessesIn(item, [...path, `${index}`], field, parent))
  if (!isObject(value)) return []
  if (FREE_FORM.has(field)) {
    const limit = LIMITS.longText
    return isOver(JSON.stringify(value), limit) ? [{ path, field, value, limit }] : []
  }
  return Object.entries(value).flatMap(([name, inner]) =>
    excessesIn(inner, [...path, name], name, field),
  )
}

/** Medusa merges a free-form field key by key, so only the keys that change count. */
async function isSentBack(req: Request, { field, value, limit }: Excess): Promise<boolean> {
  if (typeof value === "string") return isStored(req, COLUMNS[field] ?? field, value)
  const unchanged = new Set(await storedKeys(req, field, value))
  const changes = Object.entries(value).filter(([key]) => !unchanged.has(key))
  return !isOver(JSON.stringify(Object.fromEntries(changes)), limit)
}

/** Others have to load what shoppers, applicants and stores type. What is stored already may be sent back. */
export const checkLengths = step(async (req) => {
  if (routeOf(req).policy.isForeign || currentActor().kind === "super-admin") return
  for (const excess of excessesIn(req.body, [])) {
    if (!(await isSentBack(req, excess)))
      throw invalid(`${excess.path.join(".")} ${tooLong(excess.limit)}`)
  }
})
