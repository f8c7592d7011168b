export const LEGAL_PAGES = ["terms", "privacy", "returns"] as const

export type LegalPage = (typeof LEGAL_PAGES)[number]

/** How the marketplace presents itself. Every text is plain, and all of it is public. */
export interface Brand extends Record<LegalPage, string | null> {
  name: string
  description: string | null
  logo: string | null
  /** As `#rrggbb`. */
  accent_color: string
  support_email: string | null
  /** How to pay for an order with the manual provider. */
  payment_instructions: string | null
  /** Whether the sign-up form for stores asks for a legal name, a country and a tax id. */
  asks_legal_details: boolean
}

export interface Marketplace extends Brand {
  default_currency_code: string
  /** The accent colour, darkened until it can be read on white, and white on it. */
  strong_color: string
  /** Null without the shop. */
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
  /** A path in the shop. */
  link: string | null
  starts_at: string | null
  ends_at: string | null
}
