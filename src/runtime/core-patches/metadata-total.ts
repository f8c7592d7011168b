import { createRequire } from "node:module"
import type { setMetadata } from "@medusajs/medusa"
import { refuseGrowth } from "../../services/support/free-form-total"

/**
 * Limits the size of merged `metadata`. All of Medusa's services merge it with one function, which
 * has no limit.
 */
export function limitMergedMetadata(): void {
  const utility = createRequire(__filename)("@medusajs/medusa/dist/utils/set-metadata")
  const merge: typeof setMetadata = utility.setMetadata
  const limited: typeof setMetadata = (record, changes) => {
    // The stored value is copied first, because Medusa deletes keys from the record's own object.
    const stored = { ...record?.metadata }
    const merged = merge(record, changes)
    refuseGrowth("metadata", stored, merged)
    return merged
  }
  utility.setMetadata = limited
}
