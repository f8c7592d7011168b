/** Where a widget can go, beside Medusa's zones. Those of a store are given the prop `store`. */
export const OWN_ZONES = [
  // Under a store's profile, for its staff and for super-admins.
  "store.details.after",
  // At the foot of a super-admin's page for a store.
  "store.trade.after",
  // In the form for a new product, which it is given as `form`.
  "product.new.fields",
  // Among the buttons above those lists.
  "order.list.actions",
  "product.list.actions",
  // At the top of the overview.
  "overview.before",
] as const

export type OwnZone = (typeof OWN_ZONES)[number]

/** Who is offered a page of the dashboard, and all below it. The routes decide what they can do there. */
export type Page = "staff" | "store-admin" | "super-admin"

/** The mail that each user can turn off. */
export const OPTIONAL_MAIL = ["mail_reviews", "mail_low_stock"] as const

export type OptionalMail = (typeof OPTIONAL_MAIL)[number]
