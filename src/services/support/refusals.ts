import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  store_removed: ["unauthorized", "Your store is no longer on this marketplace"],
  too_many_waiting_jobs: [
    "tooMany",
    "Your store has {count} imports and exports waiting: let one finish first",
  ],
  job_interrupted_too_often: ["forbidden", "The server stopped too often while it ran this job"],
  job_creator_cannot_sign_in: ["forbidden", "The user who created this job can no longer sign in"],
  job_canceled: ["forbidden", "The job was canceled"],
  idempotency_key_of_other_request: ["invalid", "Idempotency-Key belongs to another request"],
  invite_no_longer_valid: [
    "invalid",
    "This invite was used, replaced or withdrawn, or it has expired",
  ],
  invite_token_invalid: ["invalid", "Token is not valid"],
  note_resource_not_found: ["notFound", "resource_id: a record with id {id} was not found"],
  variant_named_twice: ["invalid", "variants names one twice"],
  category_for_super_admins: [
    "forbidden",
    "categories: only a super-admin can put a product in {category}",
  ],
  product_handle_taken: [
    "duplicate",
    "Product with handle {handle} already exists.",
    { sentence: "Another product has this web address." },
  ],
  sample_order_needs_product: ["notAllowed", "An order needs a product: create one first"],
  sample_order_needs_region: [
    "notAllowed",
    "An order needs a region: a super-admin adds one in Settings",
  ],
  shipping_country_not_served: ["notAllowed", "{option} does not ship to this country"],
  shipping_country_not_in_region: [
    "invalid",
    "countries: {country_code} is not in the option's region",
  ],
  gift_card_product_forbidden: ["forbidden", "is_giftcard: only the marketplace sells gift cards"],
  gift_card_profile_forbidden: ["forbidden", "type: only the marketplace has a gift card profile"],
  shipping_profile_type_fixed: ["invalid", "type cannot be changed on a store's profile"],
  shipping_profile_of_other_store: [
    "invalid",
    "{field} must belong to the same store as the profile",
  ],
  default_shipping_profile_required: [
    "notAllowed",
    "A store's default shipping profile cannot be deleted",
  ],
  store_not_set_up: ["notFound", "Store does not exist"],
  user_email_taken: ["invalid", "A user with the same email already exists."],
  user_change_needs_store_admin: ["forbidden", "Only a store's admin can change another user"],
  own_role_fixed: ["forbidden", "You cannot change your own role"],
  api_token_for_owner_only: ["forbidden", "api_token can be set only by its owner"],
  current_password_wrong: ["invalid", "This is not your current password."],
  password_too_short: ["invalid", "password must have {min} characters or more"],
  api_token_too_short: ["invalid", "api_token must have {min} characters or more"],
  api_token_unusable: ["invalid", "api_token cannot be used: make a random one"],
  last_super_admin: ["notAllowed", "The last super-admin must stay"],
  last_store_admin: [
    "notAllowed",
    "A store's last admin must stay: make someone else an admin first",
  ],
  default_store_has_no_staff: [
    "invalid",
    "store_id names the default store, which super-admins run: send null instead",
  ],
  store_not_open_to_staff: [
    "notAllowed",
    "{store} is {status, select, pending {pending} active {active} suspended {suspended} rejected {rejected} closed {closed} other {{status}}}",
  ],
  trust_for_super_admins: ["forbidden", "Only a super-admin can set is_trusted"],
  store_name_taken: [
    "duplicate",
    "Another store has this {field, select, handle {handle} other {name}}, or one that looks like it",
    {
      sentence:
        "Another store has this {field, select, handle {web address} other {name}}, or one that looks like it.",
    },
  ],
  store_name_reserved: [
    "duplicate",
    "A store's {field, select, handle {handle} other {name}} cannot contain or look like the marketplace's name",
    {
      sentence:
        "A store's {field, select, handle {web address} other {name}} cannot contain or look like the marketplace's name.",
    },
  ],
  store_name_illegible: ["invalid", "name must have visible characters, in their normal order"],
  default_store_always_active: ["notAllowed", "The default store is always active"],
  store_status_forbids_action: [
    "notAllowed",
    "Cannot {action, select, approve {approve} reject {reject} suspend {suspend} reinstate {reinstate} close {close} other {{action}}} a store that is {status, select, pending {pending} active {active} suspended {suspended} rejected {rejected} closed {closed} other {{status}}}",
  ],
  gift_card_for_store_forbidden: [
    "forbidden",
    "is_giftcard: only the marketplace itself sells gift cards",
  ],
  gift_card_for_store_invalid: [
    "invalid",
    "is_giftcard: only the marketplace itself sells gift cards",
  ],
})
