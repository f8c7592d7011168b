import { type AnswerFilter, addAnswerFilter, guardsConfig } from "../../../api/support/guards"
import { isObject, type JsonObject } from "../../../api/support/json"
import { managerOf } from "../../../api/support/request"
import { settings } from "../../../platform/settings/settings"
import { blankUnapproved } from "../unreviewed-lines"
import { blankUnreviewedNames } from "../unreviewed-names"

/** Whether a record of an answer is a line item. Prices and option values have a `variant` too. */
const isLineItem = (record: JsonObject): boolean =>
  isObject(record.variant) && !("amount" in record) && !("option_id" in record)

/** Removes text that no super-admin has reviewed from the answers that shoppers get. */
const blankUnreviewed: AnswerFilter = ({ req, body, records, isForShopper }) => {
  if (!isForShopper || !settings().productApproval) return
  blankUnreviewedNames(body)
  const lines = records.filter(isLineItem)
  return lines.length ? blankUnapproved(managerOf(req), lines) : undefined
}

export const config = guardsConfig(addAnswerFilter(blankUnreviewed))
