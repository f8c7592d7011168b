import type { MiddlewaresConfig } from "@medusajs/medusa"

/** A signature is of the bytes as they were sent. */
export const config: MiddlewaresConfig = {
  routes: [{ matcher: "/stripe/*", bodyParser: { preserveRawBody: true, sizeLimit: "1mb" } }],
}
