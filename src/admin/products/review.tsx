import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { Warning } from "../shared/layout"
export const useNeedsReview = (): boolean =>
  Boolean(useGet<{ needs_review: boolean }>("/approval").data?.needs_review)

/** In each form that changes text or pictures. */
export function ReviewWarning({ product }: { product: Product }): ReactElement | null {
  if (!useNeedsReview() || product.status !== "published") return null
  return (
    <Warning>
      Changing its text or pictures takes this product off sale until the marketplace has approved
      it again. Prices and stock do not.
    </Warning>
  )
}
