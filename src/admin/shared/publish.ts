import type { Product } from "@medusajs/medusa"
import { useQueryClient } from "@tanstack/react-query"
import { createContext, useContext } from "react"
import { isStaff } from "../shell/role"
import type { Api } from "./api"
import { refusalIn } from "./errors"
import { t } from "./publish-messages"

/** Whether publishing the product approves it. */
export const isApproval = ({ status }: Pick<Product, "status">): boolean =>
  !isStaff() && (status === "proposed" || status === "rejected")

/**
 * Publishes a product. A super-admin who publishes a waiting product approves it, so the request names
 * the version that was shown, and is refused if the store has changed the product since.
 */
export function publishProduct(
  api: Api,
  { id, status, version }: Pick<Product, "id" | "status" | "version">,
): Promise<unknown> {
  return api.post(`/products/${id}`, {
    status: "published",
    ...(isApproval({ status }) && { version }),
  })
}

/** A page whose form keeps the product as it was first shown provides a function that restarts the form. */
export const RestartFormContext = createContext((): void => undefined)

/** Returns a handler for a failed approval. If the product has changed, the handler loads the new version. */
export function useReloadIfStale(): (error: unknown) => Promise<never> {
  const [queryClient, restartForm] = [useQueryClient(), useContext(RestartFormContext)]
  return async (error) => {
    if (refusalIn(error).reason !== "product_version_stale") throw error
    await queryClient.invalidateQueries()
    restartForm()
    throw new Error(t("publish.stale"))
  }
}
