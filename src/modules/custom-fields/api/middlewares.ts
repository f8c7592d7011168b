import { type AnswerFilter, addAnswerFilter, guardsConfig } from "../../../api/support/guards"
import { isObject } from "../../../api/support/json"
import { routeOf } from "../../../api/support/request"
import type { CustomFieldOwner } from "../../../types/custom-fields"
import { customFields } from "../current"
import { publicValues, withDefaults } from "../values"

/** The kind of record that each id prefix belongs to. */
const OWNERS: Record<string, CustomFieldOwner> = {
  store: "store",
  prod: "product",
  cus: "customer",
  order: "order",
}

/**
 * Limits each `custom_fields` in an answer to the declared fields, and fills in their defaults.
 * Shoppers get only the public fields.
 */
const showDeclaredFields: AnswerFilter = ({ req, records, isForShopper }) => {
  for (const record of records) {
    if (!isObject(record.custom_fields)) continue
    const owner = OWNERS[String(record.id).split("_")[0]]
    if (!owner && record.id && routeOf(req).policy.isThirdParty) continue
    const fields = owner ? customFields()[owner] : {}
    if (isForShopper) Object.assign(record, publicValues(fields, record.custom_fields))
    else record.custom_fields = withDefaults(fields, record.custom_fields)
  }
}

export const config = guardsConfig(addAnswerFilter(showDeclaredFields))
