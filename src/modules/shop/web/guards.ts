import type { Request } from "express"
import { settings } from "../../../platform/settings/settings"

const STRIPE = "https://js.stripe.com https://*.js.stripe.com"
/** The Payment Element offers Link beside a card. */
const LINK = "https://link.com https://*.link.com"

/**
 * The shop has the same origin as the dashboard, so the policy allows no scripts but the shop's own
 * files, and Stripe's on the card form.
 */
export function securityHeaders({ hasCardForm = false } = {}): Record<string, string> {
  const policy = [
    "default-src 'none'",
    `script-src 'self'${hasCardForm ? ` ${STRIPE}` : ""}`,
    `connect-src 'self'${hasCardForm ? ` https://api.stripe.com ${LINK}` : ""}`,
    ...(hasCardForm ? [`frame-src ${STRIPE} https://hooks.stripe.com ${LINK}`] : []),
    "style-src 'self'",
    `img-src 'self' https:${settings().publicUrl.startsWith("http:") ? " http:" : ""}`,
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ]
  return {
    "Content-Security-Policy": policy.join("; "),
    "X-Content-Type-Options": "nosniff",
    // An order's URL contains its token, which must not leak to other sites.
    "Referrer-Policy": "same-origin",
  }
}

/**
 * Detects cross-site request forgery. A browser reports where a form comes from, and no page can
 * change that. A request without those headers is not from a browser, so it is allowed.
 */
export function isForged(req: Request): boolean {
  const site = req.get("sec-fetch-site")
  if (site && site !== "same-origin" && site !== "none") return true
  const source = req.get("origin") ?? req.get("referer")
  if (!source) return false
  const host = URL.canParse(source) && new URL(source).host
  return host !== req.get("host") && host !== new URL(settings().publicUrl).host
}
