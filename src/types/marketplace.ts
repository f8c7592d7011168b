export const LEGAL_PAGES = ["terms", "privacy", "returns"] as const

export type LegalPage = (typeof LEGAL_PAGES)[number]

/** How many languages a marketplace can offer. */
export const MAX_LOCALES = 30

/** How the marketplace presents itself. Every field is public, and every text is plain text. */
export interface Brand extends Record<LegalPage, string | null> {
  name: string
  description: string | null
  logo: string | null
  /** A colour in the form `#rrggbb`. */
  accent_color: string
  support_email: string | null
  /** How to pay for an order with the manual provider. */
  payment_instructions: string | null
  /** Whether the sign-up form for stores asks for a legal name, a country and a tax id. */
  asks_legal_details: boolean
  /** The IANA name of the marketplace's time zone. A store's zone is the same unless it has chosen one. */
  time_zone: string
  /** The languages that the shop offers. The first is the default. */
  locales: string[]
}

export interface Marketplace extends Brand {
  default_currency_code: string
  /** The accent colour, darkened until it has enough contrast with white for text. */
  strong_color: string
  /** Null if the built-in shop is turned off. */
  shop_url: string | null
  stripe_publishable_key: string | null
}

/** What a super-admin has put on the home page. */
export interface Feature {
  id: string
  kind: "product" | "store" | "banner"
  product_id: string | null
  featured_store_id: string | null
  title: string | null
  text: string | null
  picture: string | null
  /** A path in the shop that the feature links to. */
  link: string | null
  starts_at: string | null
  ends_at: string | null
}

/** Why the home page does not show a feature. */
export type FeatureObstacle =
  | "not_started"
  | "ended"
  | "product_deleted"
  | "product_not_published"
  | "store_not_open"
  | "newer_banner"
  | "no_place"

export interface AdminFeature extends Feature {
  /** Null if the feature is shown. */
  hidden_because: FeatureObstacle | null
}
