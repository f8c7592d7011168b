/** Who is offered a page of the dashboard, and all below it. The routes decide what they can do there. */
export type Page = "staff" | "store-admin" | "super-admin"

/** Medusa's pages and the core's. What is not here is for super-admins. */
export const PAGES: Record<string, Page> = {
  "/a/orders": "staff",
  "/a/products": "staff",
  "/a/customers": "staff",
  "/a/customers/groups": "super-admin",
  "/a/discounts": "staff",
  "/a/pricing": "staff",
  "/a/audit-log": "store-admin",
  "/a/settings/shipping": "staff",
  "/a/settings/staff": "staff",
  "/a/settings/store-profile": "staff",
  "/a/settings/personal-information": "staff",
  "/a/settings/currencies": "store-admin",
}
