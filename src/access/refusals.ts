import { defineRefusals } from "../platform/refusals"

export const refusal = defineRefusals({
  path_escape_broken: ["invalid", "The path has a broken %-escape"],
  super_admin_required: ["forbidden", "Only the marketplace's super-admins can do this"],
  store_admin_required: ["forbidden", "Only your store's admin can do this"],
  store_suspended: [
    "forbidden",
    "Your store is suspended: you can read, and ship or refund open orders",
  ],
  sign_in_required: ["unauthorized", "Unauthorized"],
  origin_not_allowed: ["forbidden", "This origin is not in ADMIN_CORS"],
  store_view_needs_cookie: [
    "notAllowed",
    "Viewing as a store needs the dashboard's cookie session",
  ],
  store_has_no_staff: ["notAllowed", "{store} has no staff who can sign in"],
  store_view_ended: ["forbidden", "Your view as {store} has ended: leave it to go on"],
  page_actor_changed: [
    "conflict",
    "This page was opened as somebody else, so the request was not carried out. Another tab has signed in, or has begun or left a view as a store.",
  ],
  store_view_change_forbidden: [
    "forbidden",
    "Logins, tokens and payout accounts cannot be changed while viewing as a store",
  ],
})
