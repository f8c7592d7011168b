import type { Request } from "express"
import { currentActor } from "../../access/actor"
import { LIMITS } from "../../platform/settings/limits"
import { indexFaultOf, isOver, lengthFaultOf, type LengthFault } from "../../platform/text/lengths"
import { refusal } from "../../platform/text/refusals"
import { FREE_FORM, isObject, type JsonObject } from "../support/json"
import { routeOf, step } from "../support/request"
import { isNoLongerThanStored, isStored, storedKeys } from "../support/stored-values"

/** A text or a free-form field in a body. */
interface Typed {
  path: string[]
  field: string
  parent: string
  value: string | JsonObject
}

/** A list of pictures is given as their addresses. */
const COLUMNS: Record<string, string> = { images: "url" }

/** Those that are long enough to be past some limit. A character has at most four bytes. */
function typedIn(value: unknown, path: string[], field: string, parent = ""): Typed[] {
  // Each has the limit of its declared type.
  if (field === "custom_fields") return []
  if (typeof value === "string")
    return value.length > LIMITS.indexedBytes / 4 ? [{ path, field, parent, value }] : []
  if (Array.isArray(value))
    return value.flatMap((item, index) => typedIn(item, [...path, `${index}`], field, parent))
  if (!isObject(value)) return []
  if (FREE_FORM.has(field))
    return isOver(JSON.stringify(value), LIMITS.longText) ? [{ path, field, parent, value }] : []
  return Object.entries(value).flatMap(([name, inner]) =>
    typedIn(inner, [...path, name], name, field),
  )
}

/** Only the keys that change count, unless the whole is past its total and has grown. */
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

/** A super-admin is held only to what the database can index. */
async function faultOf(
  req: Request,
  { field, parent, value }: Typed,
): Promise<LengthFault | undefined> {
  const isSuperAdmin = currentActor().kind === "super-admin"
  if (typeof value !== "string") return isSuperAdmin ? undefined : freeFormFault(req, field, value)
  const fault = (isSuperAdmin ? indexFaultOf : lengthFaultOf)(value, field, parent)
  return fault && !(await isStored(req, COLUMNS[field] ?? field, value)) ? fault : undefined
}

/** Others have to load what shoppers, applicants and stores type. What is stored already may be sent back. */
export const checkLengths = step(async (req) => {
  const { isThirdParty, entity = "" } = routeOf(req).policy
  if (isThirdParty) return
  for (const typed of typedIn(req.body, [], entity)) {
    const fault = await faultOf(req, typed)
    if (fault) throw refusal(fault.reason, { field: typed.path.join("."), limit: fault.limit })
  }
})
