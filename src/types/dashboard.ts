/**
 * The widget zones that Markethall adds to Medusa's. A widget in a `store.` zone gets the prop
 * `store`.
 */
export const OWN_ZONES = [
  // Under a store's profile, for its staff and for super-admins.
  "store.details.after",
  // At the bottom of a super-admin's page for a store.
  "store.trade.after",
  // In the form for a new product. The widget gets the form as the prop `form`.
  "product.new.fields",
  // Among the buttons above the order list and the product list.
  "order.list.actions",
  "product.list.actions",
  // Among the buttons of a category and of a shipping option, which are the props `category` and `option`.
  "category.actions",
  "shipping_option.actions",
  // At the bottom of the page of the brand and the legal pages.
  "marketplace.details.after",
  // At the top of the overview.
  "overview.before",
] as const

export type OwnZone = (typeof OWN_ZONES)[number]

/**
 * Who is shown a dashboard page and the pages below it. The API's route policies decide what a user
 * can do there.
 */
export type Page = "staff" | "store-admin" | "super-admin"

/** The kinds of email that each user can turn off. */
export const OPTIONAL_MAIL = ["mail_reviews", "mail_low_stock"] as const

export type OptionalMail = (typeof OPTIONAL_MAIL)[number]
