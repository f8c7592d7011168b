import { In, type FindOperator } from "typeorm"
import { actingStoreId } from "./actor"

type StoreFilter = { store_id?: unknown }

/** Confines a selector to the acting staff's store. Their own filter can only narrow it. */
export function scoped<T extends object>(selector: T): T {
  const own = actingStoreId()
  if (!own) return selector
  const asked = (selector as StoreFilter).store_id
  const store_id: string | FindOperator<string> =
    asked === undefined || [asked].flat().includes(own) ? own : In([])
  return { ...selector, store_id }
}

/** Gives a new record the acting staff's store, whatever store they named. */
export function tagged<T extends object>(data: T): T {
  const own = actingStoreId()
  return own ? { ...data, store_id: own } : data
}
