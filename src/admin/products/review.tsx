import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { Warning } from "../shared/layout"
import { t } from "./messages"

export const useNeedsReview = (): boolean =>
  Boolean(useGet<{ needs_review: boolean }>("/approval").data?.needs_review)

/** Shown in each form that changes text or pictures, since such a change needs a new approval. */
export function ReviewWarning({ product }: { product: Product }): ReactElement | null {
  if (!useNeedsReview() || product.status !== "published") return null
  return <Warning>{t("products.reviewWarning")}</Warning>
}
