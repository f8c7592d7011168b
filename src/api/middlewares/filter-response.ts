import type { Response } from "express"
import { type User, UserRoles } from "@medusajs/medusa"
import { translateEnglish } from "../../platform/english-texts"
import { currentBudget } from "../../platform/fairness/request-budget"
import { filtersOf } from "../support/guards"
import { sessionUserId } from "../support/identity"
import { type JsonObject, recordsIn, recordsOf } from "../support/json"
import { markOmitted, shortenAnswer } from "../support/omitted-fields"
import { isStorefront, step } from "../support/request"
import { loggedInUser } from "./logged-in-user"
import { SHOPPER_FILTERS } from "../support/unpublished"

function removeSecrets(record: JsonObject, viewerId?: string): void {
  if ("password_hash" in record) delete record.password_hash
  if ("api_token" in record && (!viewerId || record.id !== viewerId)) delete record.api_token
}

function removeStaffSecrets(record: JsonObject, { role }: User): void {
  // The idempotency key of a shopper's return would replay the shopper's answer, which may show
  // another store's data.
  if (record.idempotency_key) record.idempotency_key = null
  if (role === UserRoles.ADMIN) return
  // A payout shows its destination, but only a store's admins may read the payout account.
  if ("destination" in record) record.destination = {}
  if (typeof record.problem === "string")
    record.problem = record.problem.replace(/acct_\w+/g, "acct_…")
}

/** Removes store orders from a customer's `orders`, which would otherwise repeat each purchase. */
function removeStoreOrders(record: JsonObject): void {
  if (!Array.isArray(record.orders)) return
  record.orders = recordsIn(record.orders).filter((order) => !order.parent_order_id)
}

/** Sorts a product's images into the order that the vendor gave them: see repositories/image.ts. */
function orderPictures({ images }: JsonObject): void {
  if (!Array.isArray(images) || !String(images[0]?.id).startsWith("img_")) return
  const timeOf = (image?: JsonObject): number => Number(new Date(image?.created_at as string))
  images.sort((a, b) => timeOf(a) - timeOf(b))
}

/** The fields in which Markethall stores sentences of its own, in English. */
const STORED_SENTENCES = ["author", "note", "problem", "stripe_blocked_by"]

function translateStoredSentences(record: JsonObject): void {
  for (const field of STORED_SENTENCES) {
    if (typeof record[field] === "string") record[field] = translateEnglish(record[field])
  }
}

/** Filters every JSON answer just before it is sent, whichever route and relations produced it. */
export const filterResponse = step((req, res) => {
  const send = res.json.bind(res)
  const isForShopper = isStorefront(req)

  res.json = (whole) => {
    const budget = currentBudget()
    const mustShorten = budget?.operation === "write" && budget.isTooLarge(whole)
    const body = mustShorten ? shortenAnswer(whole) : whole
    if (mustShorten) filtersOf(res).unshift(markOmitted())
    budget?.assertFits(body)
    const user = loggedInUser(req)
    // A user who is just signing in has a session, but was not authenticated by the gate.
    const viewerId = user?.id ?? sessionUserId(req)
    const records = recordsOf(body)
    for (const record of records) {
      removeSecrets(record, viewerId)
      orderPictures(record)
      if (res.locals.locale) translateStoredSentences(record)
      if (user?.store_id) removeStaffSecrets(record, user)
      else if (record !== body) removeStoreOrders(record)
    }
    const pending = [...filtersOf(res), ...(isForShopper ? SHOPPER_FILTERS : [])]
      .map((filter) => filter({ req, res, body, records, isForShopper }))
      .filter(Boolean)
    if (!pending.length) return send(body)
    Promise.all(pending)
      .then(() => send(body))
      .catch((error) => req.next?.(error))
    return res
  }
  res.locals.ownJson = res.json
})

/** Whether a later middleware has wrapped `res.json` or `res.send`. */
export const isIntercepted = (res: Response): boolean =>
  res.json !== res.locals.ownJson || Object.hasOwn(res, "send")
