import type ProductRepository from "../../repositories/product"
import { listIsOfferedSql } from "../../selling/prices"
import { PUBLIC_STORE_FIELDS } from "../../types/store"
import type { Answer, AnswerFilter } from "./guards"
import { signedInCustomerId } from "./identity"
import { isObject, type JsonObject, recordsIn } from "./json"
import { hidePlaceholders } from "./placeholders"
import { managerOf, resolve, routeOf } from "./request"

/**
 * Tests whether a record is of an entity. In a plugin's or a project's answer, `store` or
 * `products` may hold anything, so the id's prefix or the class is checked.
 */
const isA =
  (entity: string, prefix: string, { req }: Answer) =>
  (record: JsonObject): boolean =>
    !routeOf(req).policy.isThirdParty ||
    String(record.id).startsWith(prefix) ||
    record.constructor?.name === entity

function publicPart(store: JsonObject): JsonObject {
  const hasCustom = Object.keys(store.custom_fields ?? {}).length > 0
  const fields = [
    ...PUBLIC_STORE_FIELDS,
    ...(hasCustom ? ["custom_fields", "defaulted_custom_fields"] : []),
  ]
  return Object.fromEntries(fields.map((field) => [field, store[field]]))
}

const isFacetValue = (store: JsonObject): boolean => Object.keys(store).join() === "id,name,count"

const removePrivateFields: AnswerFilter = (answer) => {
  if (routeOf(answer.req).policy.answersNoRecords) return
  const isStore = isA("Store", "store_", answer)
  const isProduct = isA("Product", "prod_", answer)
  const shown = (store: unknown): unknown =>
    isObject(store) && isStore(store) && !isFacetValue(store) ? publicPart(store) : store
  for (const record of answer.records) {
    if ("rejection_reason" in record && isProduct(record)) {
      delete record.rejection_reason
      delete record.version
    }
    if (record.store) record.store = shown(record.store)
    if (Array.isArray(record.stores)) record.stores = record.stores.map(shown)
  }
}

const removeProductsNotForSale: AnswerFilter = (answer) => {
  const productsOf = ({ products }: JsonObject): JsonObject[] =>
    recordsIn(products).filter(isA("Product", "prod_", answer))
  const holders = answer.records.filter(
    (record) => record !== answer.body && record.products && productsOf(record).length,
  )
  if (!holders.length) return
  return resolve<typeof ProductRepository>(answer.req, "productRepository")
    .idsForSale(holders.flatMap(productsOf).map(({ id }) => `${id}`))
    .then((forSale) => {
      for (const record of holders)
        record.products = productsOf(record).filter(({ id }) => forSale.has(`${id}`))
    })
}

const removeHiddenCategories: AnswerFilter = ({ records }) => {
  for (const record of records) {
    if (!Array.isArray(record.categories)) continue
    record.categories = record.categories.filter(
      (each) => each?.is_active !== false && each?.is_internal !== true,
    )
  }
}

const GROUP_IDS =
  "ARRAY(SELECT customer_group_id FROM customer_group_customers WHERE customer_id = $2)"

const OFFERED_LISTS = `SELECT id FROM price_list list WHERE id = ANY($1) AND ${listIsOfferedSql("list", GROUP_IDS)}`

const removePricesNotOffered: AnswerFilter = ({ req, records }) => {
  const listOf = (price: JsonObject): unknown => price.price_list_id
  const holders = records.filter(({ prices }) => prices && recordsIn(prices).some(listOf))
  if (!holders.length) return
  const lists = holders.flatMap(({ prices }) => recordsIn(prices).map(listOf))
  return managerOf(req)
    .query(OFFERED_LISTS, [lists, signedInCustomerId(req)])
    .then((open: JsonObject[]) => {
      const shown = new Set(open.map(({ id }) => id))
      for (const record of holders) {
        record.prices = recordsIn(record.prices).filter((p) => !listOf(p) || shown.has(listOf(p)))
      }
    })
}

/**
 * The filters that remove private and unpublished data which a relation can bring into a shopper's
 * answer.
 */
export const SHOPPER_FILTERS = [
  removePrivateFields,
  removeProductsNotForSale,
  removeHiddenCategories,
  removePricesNotOffered,
  hidePlaceholders,
]
