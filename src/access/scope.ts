import { In, type FindOperator } from "typeorm"
import { actingStoreId } from "./actor"

type StoreFilter = { store_id?: unknown }

/**
 * Confines a selector to the store of the acting staff. A `store_id` filter from the caller can
 * only narrow the result.
 */
export function scoped<T extends object>(selector: T): T {
  const own = actingStoreId()
  if (!own) return selector
  const asked = (selector as StoreFilter).store_id
  const store_id: string | FindOperator<string> =
    asked === undefined || [asked].flat().includes(own) ? own : In([])
  return { ...selector, store_id }
}

/**
 * Sets a new record's `store_id` to the store of the acting staff, overriding any value that the
 * caller gave.
 */
export function tagged<T extends object>(data: T): T {
  const own = actingStoreId()
  return own ? { ...data, store_id: own } : data
}
