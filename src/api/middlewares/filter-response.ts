import { UserRoles, type User } from "@medusajs/medusa"
import type { Request } from "express"
import { customFields } from "../../modules/custom-fields/current"
import { publicOnes, withDefaults } from "../../modules/custom-fields/values"
import { currentVisit } from "../../platform/fairness/visit"
import { settings } from "../../platform/settings/settings"
import type ProductRepository from "../../repositories/product"
import { blankUnreviewedNames } from "../../modules/approval/unreviewed-names"
import type { CustomFieldOwner } from "../../types/custom-fields"
import { PUBLIC_STORE_FIELDS } from "../../types/store"
import { sessionUserId, signedInCustomerId } from "../support/identity"
import { FREE_FORM, isObject, type JsonObject } from "../support/json"
import { removeWithheld } from "../../modules/orders/api/purchase-keys"
import { isStorefront, loggedInUser, resolve, step, managerOf } from "../support/request"
import { blankUnapproved } from "../../modules/approval/unreviewed-lines"

/** Calls `visit` for each record in an answer, the answer itself first. */
function eachRecord(value: unknown, visit: (record: JsonObject) => void): void {
  if (Array.isArray(value)) return value.forEach((item) => eachRecord(item, visit))
  if (!isObject(value)) return
  visit(value)
  for (const key in value) {
    const inner = value[key]
    if (typeof inner !== "object") continue
    // The record of a completed cart stands under `data`.
    if (!FREE_FORM.has(key) || !("id" in value)) eachRecord(inner, visit)
  }
}

const recordsIn = (list: unknown): JsonObject[] =>
  Array.isArray(list) ? list.filter(isObject) : []

function publicPart(store: JsonObject): JsonObject {
  const hasCustom = Object.keys(store.custom_fields ?? {}).length > 0
  const fields = [...PUBLIC_STORE_FIELDS, ...(hasCustom ? ["custom_fields"] : [])]
  return Object.fromEntries(fields.map((field) => [field, store[field]]))
}

/** By how their ids start. */
const OWNERS: Record<string, CustomFieldOwner> = {
  store: "store",
  prod: "product",
  cus: "customer",
  order: "order",
}

function showDeclaredFields(record: JsonObject, forShopper: boolean): void {
  if (!isObject(record.custom_fields)) return
  const owner = OWNERS[String(record.id).split("_")[0]]
  const fields = owner ? customFields()[owner] : {}
  record.custom_fields = withDefaults(
    forShopper ? publicOnes(fields) : fields,
    record.custom_fields,
  )
}

function removeSecrets(record: JsonObject, viewerId?: string): void {
  if ("password_hash" in record) delete record.password_hash
  if ("api_token" in record && (!viewerId || record.id !== viewerId)) delete record.api_token
}

function removeStaffSecrets(record: JsonObject, { role }: User): void {
  // The key of a shopper's return would replay their answer, which may show another store's.
  if (record.idempotency_key) record.idempotency_key = null
  if (role === UserRoles.ADMIN) return
  // A payout says where it went, and only a store's admins may read the payout account.
  if ("destination" in record) record.destination = {}
  if (typeof record.problem === "string")
    record.problem = record.problem.replace(/acct_\w+/g, "acct_…")
}

/** A customer's `orders` would count each purchase again for each of its store orders. */
function removeStoreOrders(record: JsonObject): void {
  if (!Array.isArray(record.orders)) return
  record.orders = recordsIn(record.orders).filter((order) => !order.parent_order_id)
}

const REVIEW_FIELDS = ["rejection_reason", "version"]

/** Takes out what a relation can bring along: a store's private fields, drafts, others' prices. */
async function removeUnpublished(req: Request, body: unknown): Promise<void> {
  const withProducts: JsonObject[] = []
  const withListPrices: JsonObject[] = []
  const lines: JsonObject[] = []
  eachRecord(body, (record) => {
    if ("rejection_reason" in record) for (const name of REVIEW_FIELDS) delete record[name]
    if (isObject(record.variant) && !("amount" in record) && !("option_id" in record))
      lines.push(record)
    if (isObject(record.store)) record.store = publicPart(record.store)
    if (Array.isArray(record.stores)) record.stores = recordsIn(record.stores).map(publicPart)
    if (record !== body && recordsIn(record.products).length) withProducts.push(record)
    if (recordsIn(record.prices).some((price) => price.price_list_id)) withListPrices.push(record)
  })

  if (settings().productApproval) {
    blankUnreviewedNames(body)
    if (lines.length) await blankUnapproved(managerOf(req), lines)
  }
  if (withProducts.length) {
    const ids = withProducts.flatMap(({ products }) => recordsIn(products).map((p) => `${p.id}`))
    const forSale = await resolve<typeof ProductRepository>(req, "productRepository").idsForSale(
      ids,
    )
    for (const record of withProducts) {
      record.products = recordsIn(record.products).filter(({ id }) => forSale.has(`${id}`))
    }
  }
  if (withListPrices.length) {
    const listOf = (price: JsonObject): unknown => price.price_list_id
    const running: { id: string }[] = await managerOf(req).query(
      `SELECT id FROM price_list WHERE id = ANY($1) AND status = 'active' AND deleted_at IS NULL
         AND now() BETWEEN coalesce(starts_at, now()) AND coalesce(ends_at, now())
         AND (SELECT coalesce(bool_or(customer_id IS NOT NULL), true)
           FROM price_list_customer_groups link LEFT JOIN customer_group_customers member
             ON member.customer_group_id = link.customer_group_id AND customer_id = $2
           WHERE price_list_id = price_list.id)`,
      [
        withListPrices.flatMap(({ prices }) => recordsIn(prices).map(listOf)),
        signedInCustomerId(req),
      ],
    )
    const shown = new Set<unknown>(running.map(({ id }) => id))
    for (const record of withListPrices) {
      record.prices = recordsIn(record.prices).filter((p) => !listOf(p) || shown.has(listOf(p)))
    }
  }
}

/** The last look at every answer, whichever route and relations made it. */
export const filterResponse = step((req, res) => {
  const send = res.json.bind(res)
  const forShopper = isStorefront(req)

  res.json = (body) => {
    currentVisit()?.assertFits(body)
    const user = loggedInUser(req)
    // Someone who has just signed in has a session, but has not passed the gate.
    const viewerId = user?.id ?? sessionUserId(req)
    eachRecord(body, (record) => {
      removeSecrets(record, viewerId)
      if (user?.store_id) removeStaffSecrets(record, user)
      else if (record !== body) removeStoreOrders(record)
      showDeclaredFields(record, forShopper)
    })
    if (!forShopper) return send(body)
    if (isObject(body)) removeWithheld(res, body)
    removeUnpublished(req, body)
      .then(() => send(body))
      .catch((error) => req.next?.(error))
    return res
  }
})
