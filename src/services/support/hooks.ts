import type { Store, User } from "@medusajs/medusa"
import { Hook } from "../../platform/hook"
import type { CustomFieldOwner, CustomFieldValues } from "../../types/custom-fields"
import type { StoreStatus } from "../../types/store"

export interface ProductsSaving {
  /** The ids of the products that already exist. */
  ids: string[]
  /**
   * Registers work to run after the write, for comparing the old and new states. The work gets
   * `ids` and the ids of any new products.
   */
  afterwards(work: (ids: string[]) => Promise<void>): void
}

export interface RecordSaved {
  kind: CustomFieldOwner
  /** The record that is returned to the caller. */
  record: { id: string }
  /** The input that the caller gave. */
  input: { custom_fields?: CustomFieldValues }
}

/** The hooks that the core runs. */
export const coreHooks = {
  /**
   * Runs before products, their options or their variants are written, by the API or by an import.
   * One request can run this hook several times.
   */
  productsSaving: new Hook<ProductsSaving>(),
  /**
   * Runs after each write of products, options or variants. Read the products to check them, and
   * throw to refuse the write.
   */
  productsSaved: new Hook<{ ids: string[] }>(),
  /**
   * Runs after a service has created or updated one record that can have custom fields. Imports do
   * not run this hook.
   */
  recordSaved: new Hook<RecordSaved>(),
  /**
   * Runs before a store's status changes. The store is locked, and still has its old status. Throw
   * to refuse the change.
   */
  storeStatusChanging: new Hook<{ store: Store; to: StoreStatus; reason: string | null }>(),
  /** Runs as the system, before a user is removed or stops being their store's admin. */
  userWithdrawing: new Hook<{ user: User }>(),
}
