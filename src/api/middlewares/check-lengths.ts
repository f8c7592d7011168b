import type { Request } from "express"
import { currentActor } from "../../access/actor"
import { LIMITS } from "../../platform/settings/limits"
import { indexFaultOf, isOver, lengthFaultOf, type LengthFault } from "../../platform/text/lengths"
import { refusal } from "../../platform/text/refusals"
import { FREE_FORM, isObject, type JsonObject } from "../support/json"
import { routeOf, step } from "../support/request"
import { isNoLongerThanStored, isStored, storedKeys } from "../support/stored-values"

/** A text or a free-form field in a request's body. */
interface LongValue {
  path: string[]
  field: string
  parent: string
  value: string | JsonObject
}

/** The fields that are stored in a column of another name. `images` is sent as a list of URLs. */
const COLUMNS: Record<string, string> = { images: "url" }

/**
 * Finds the values that are long enough to be over some limit. A character has at most four bytes
 * in UTF-8.
 */
function longValuesIn(value: unknown, path: string[], field: string, parent = ""): LongValue[] {
  // Each custom field has the limit of its declared type.
  if (field === "custom_fields") return []
  if (typeof value === "string")
    return value.length > LIMITS.indexedBytes / 4 ? [{ path, field, parent, value }] : []
  if (Array.isArray(value))
    return value.flatMap((item, index) => longValuesIn(item, [...path, `${index}`], field, parent))
  if (!isObject(value)) return []
  if (FREE_FORM.has(field))
    return isOver(JSON.stringify(value), LIMITS.longText) ? [{ path, field, parent, value }] : []
  return Object.entries(value).flatMap(([name, inner]) =>
    longValuesIn(inner, [...path, name], name, field),
  )
}

/**
 * Checks a free-form field. Only the changed keys count towards the limit for one request. The
 * whole field is refused if it is over the total limit and has grown.
 */
async function freeFormFault(
  req: Request,
  field: string,
  value: JsonObject,
): Promise<LengthFault | undefined> {
  const unchanged = new Set(await storedKeys(req, field, value))
  const changes = Object.entries(value).filter(([key]) => !unchanged.has(key))
  if (isOver(JSON.stringify(Object.fromEntries(changes)), LIMITS.longText))
    return { reason: "field_too_long", limit: LIMITS.longText }
  const isPastTotal = isOver(JSON.stringify(value), LIMITS.freeFormTotal)
  return isPastTotal && !(await isNoLongerThanStored(req, field, value))
    ? { reason: "field_too_long_in_total", limit: LIMITS.freeFormTotal }
    : undefined
}

/** A super-admin is limited only by what the database can index. */
async function faultOf(
  req: Request,
  { field, parent, value }: LongValue,
): Promise<LengthFault | undefined> {
  const isSuperAdmin = currentActor().kind === "super-admin"
  if (typeof value !== "string") return isSuperAdmin ? undefined : freeFormFault(req, field, value)
  const fault = (isSuperAdmin ? indexFaultOf : lengthFaultOf)(value, field, parent)
  return fault && !(await isStored(req, COLUMNS[field] ?? field, value)) ? fault : undefined
}

/**
 * Limits the length of what shoppers, applicants and stores enter, because other users have to load
 * it. A value that is already stored may be sent back unchanged.
 */
export const checkLengths = step(async (req) => {
  const { isThirdParty, entity = "" } = routeOf(req).policy
  if (isThirdParty) return
  for (const longValue of longValuesIn(req.body, [], entity)) {
    const fault = await faultOf(req, longValue)
    if (fault) throw refusal(fault.reason, { field: longValue.path.join("."), limit: fault.limit })
  }
})
