import type { Product } from "@medusajs/medusa"
import type { Api } from "./api"
import { isStaff } from "../shell/role"

/**
 * Publishes a product. A super-admin who publishes a waiting product approves it, so the request names
 * the version that was shown, and is refused if the store has changed the product since.
 */
export function publishProduct(
  api: Api,
  { id, status, version }: Pick<Product, "id" | "status" | "version">,
): Promise<unknown> {
  const isApproval = !isStaff() && (status === "proposed" || status === "rejected")
  return api.post(`/products/${id}`, { status: "published", ...(isApproval && { version }) })
}
