import { defineRefusals } from "../../platform/refusals"
import { EXPECTED_VALUE } from "./messages"

export const refusal = defineRefusals({
  custom_field_owner_not_found: [
    "notFound",
    "{entity, select, store {store} product {product} order {order} customer {customer} other {{entity}}} with id {id} was not found",
  ],
  custom_field_not_declared: ["invalid", "{field} is not declared"],
  custom_field_null: ["invalid", "{field} must not be null"],
  custom_field_not_in_list: ["invalid", "{field} must be one of {allowed}"],
  custom_field_not_filterable: ["invalid", "{field} is not a field that can be filtered on"],
  custom_field_filter_malformed: [
    "invalid",
    "{field} must be a value, a list of values or a range",
  ],
  custom_field_filter_empty: ["invalid", "{field} must not be an empty list"],
  custom_field_filter_operator_unknown: ["invalid", "{field} takes only gt, gte, lt and lte"],
  custom_field_filter_unreadable: [
    "invalid",
    "{field} {problem, select, exponent {has an exponent, and may have lost digits: format its column as a number} ambiguous_day {could have its day or its month first: write it as {year}-MM-DD} not_boolean {must be true or false} not_json {is not valid JSON} not_storable {holds a character that cannot be stored} other {is not a number}}",
  ],
  custom_field_type_wrong: ["invalid", `{field} must be ${EXPECTED_VALUE}`],
})
