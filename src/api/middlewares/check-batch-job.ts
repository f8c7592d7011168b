import type { Request } from "express"
import { actingStoreId } from "../../access/actor"
import { BATCH_JOBS } from "../../access/batch-jobs"
import StoreFileService from "../../services/store-file"
import { isObject } from "../support/json"
import { checkListing } from "../support/listing"
import { managerOf, resolve, step } from "../support/request"
import { loggedInUser } from "./logged-in-user"
import { refusal } from "./refusals"

const EXPORTED: Record<string, string> = {
  "product-export": "Product",
  "order-export": "Order",
  "order-line-export": "Order",
}
const EXPORTS = [...Object.keys(EXPORTED), "translation-export"]
const IMPORTS = ["product-import", "price-list-import", "translation-import"]

/** Whether a type of batch job is registered. Medusa itself refuses an unknown type. */
const isKnown = (req: Request, type: unknown): boolean =>
  typeof type === "string" && req.scope.hasRegistration(`batchType_${type}`)

/**
 * Checks a new batch job. The job's context holds a query or a file key, and Medusa validates
 * neither.
 */
export const checkBatchJob = step(async (req) => {
  const { type, context } = req.body
  if (actingStoreId() && isKnown(req, type) && BATCH_JOBS[type] !== "staff") {
    throw refusal("job_type_for_super_admins")
  }
  if (loggedInUser(req)?.store?.status === "suspended" && !EXPORTS.includes(type)) {
    throw refusal("import_while_suspended")
  }
  if (typeof type !== "string" || !isObject(context)) return

  if (IMPORTS.includes(type)) {
    if (typeof context.fileKey !== "string") throw refusal("job_file_key_invalid")
    await resolve(req, StoreFileService).assertAvailable(context.fileKey)
  }
  if (Object.hasOwn(EXPORTED, type)) {
    if ("batch_size" in context) throw refusal("job_batch_size_not_allowed")
    const root = managerOf(req).connection.getMetadata(EXPORTED[type])
    checkListing(context, { root, isShopper: false })

    // A filter on a related record could reveal a column that no answer shows.
    const filters = context.filterable_fields ?? {}
    if (!isObject(filters)) throw refusal("job_filter_not_object")
    const related = Object.keys(filters).find(
      (name) => root.hasRelationWithPropertyPath(name) && !Array.isArray(filters[name]),
    )
    if (related) throw refusal("job_filter_field_not_allowed", { field: related })
  }
})
