import type { Page } from "../types/dashboard"

/**
 * Who is shown each of Medusa's and the core's dashboard pages. A page that is not listed is for
 * super-admins only.
 */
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
