import type { MiddlewaresConfig } from "@medusajs/medusa"

/** Stripe signs the raw bytes of a webhook's body, so they have to be preserved. */
export const config: MiddlewaresConfig = {
  routes: [{ matcher: "/stripe/*", bodyParser: { preserveRawBody: true, sizeLimit: "1mb" } }],
}
