import { defineRefusals, type Refusal } from "../refusals"

/** The kinds of record that a request can name. Most are tables. */
const ENTITIES = `
  action address audit_entry batch_job cart claim_image claim_item claim_order claim_tag commission_rule
  currency customer customer_group discount discount_condition discount_rule draft_order feature file
  fulfillment gift_card invite invoice job ledger_entry line_item money_amount note notification
  onboarding_state order order_edit payment payment_collection payment_session payout picture price_list
  product product_category product_collection product_option product_tag product_type product_variant
  publishable_api_key region return return_reason review sales_channel shipping_method shipping_option
  shipping_option_requirement shipping_profile store swap tax_rate user`
  .trim()
  .split(/\s+/)

/** Turns `gift_card` into "Gift card". */
const nameOf = (entity: string): string =>
  entity.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase())

const CHOICES = ENTITIES.map((entity) => `${entity} {${nameOf(entity)}}`).join(" ")

const NOT_FOUND: string = `{entity, select, ${CHOICES} other {{name}}} with id {id} was not found`

export const refusal = defineRefusals({
  record_not_found: ["notFound", NOT_FOUND],
  record_in_field_not_found: ["notFound", `{field}: ${NOT_FOUND}` as string],
  too_many_external_calls: [
    "unavailable",
    "Too many requests are waiting for another service: try again",
  ],
})

/**
 * The refusal for a missing record, and for another store's record, which must look as if it did
 * not exist. `field` is the query or body field that holds the id. The catalogue has no name for a
 * project's table, so the values then include a `name`.
 */
export const recordNotFound = (entity: string, id: string, field?: string): Refusal =>
  refusal(field ? "record_in_field_not_found" : "record_not_found", {
    entity,
    id,
    ...(field && { field }),
    ...(!ENTITIES.includes(entity) && { name: nameOf(entity) }),
  })
