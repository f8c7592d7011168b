import type { Page } from "../types/dashboard"

/** Medusa's pages and the core's. What is not here is for super-admins. */
export const PAGES: Record<string, Page> = {
  "/a/orders": "staff",
  "/a/products": "staff",
  "/a/stock": "staff",
  "/a/settings/mail": "staff",
  "/a/customers": "staff",
  "/a/customers/groups": "super-admin",
  "/a/discounts": "staff",
  "/a/pricing": "staff",
  "/a/audit-log": "store-admin",
  "/a/settings/background-jobs": "super-admin",
  "/a/settings/shipping": "staff",
  "/a/settings/staff": "staff",
  "/a/settings/store-profile": "staff",
  "/a/settings/personal-information": "staff",
  "/a/settings/currencies": "store-admin",
}
