import type { Store, User } from "@medusajs/medusa"
import { Hook } from "../../platform/hook"
import type { CustomFieldOwner, CustomFieldValues } from "../../types/custom-fields"
import type { StoreStatus } from "../../types/store"

export interface ProductsSaving {
  /** Of those that exist already. */
  ids: string[]
  /** For work that needs both states. It gets these ids, and those of new products. */
  afterwards(work: (ids: string[]) => Promise<void>): void
}

export interface RecordSaved {
  kind: CustomFieldOwner
  /** What the caller gets back. */
  record: { id: string }
  /** What the caller gave. */
  input: { custom_fields?: CustomFieldValues }
}

/** The hooks that the core runs. */
export const coreHooks = {
  /**
   * Before products, their options or their variants are written, by the API or by an import. One
   * request can run it several times.
   */
  productsSaving: new Hook<ProductsSaving>(),
  /** After each such write. Read the products to check them, and throw to refuse. */
  productsSaved: new Hook<{ ids: string[] }>(),
  /** After a service has created or updated one record that can have custom fields. Imports do not run it. */
  recordSaved: new Hook<RecordSaved>(),
  /** The store is locked, and still has its old status. Throw to refuse. */
  storeStatusChanging: new Hook<{ store: Store; to: StoreStatus; reason: string | null }>(),
  /** Before a user is removed, or stops being their store's admin. It runs as the system. */
  userWithdrawing: new Hook<{ user: User }>(),
}
