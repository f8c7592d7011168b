import type { Product } from "@medusajs/medusa"
import { because, dashboardLink, type Composer } from "../../platform/letters"
import { subjectOf, teamOf } from "../../services/support/recipients"

const decision =
  (verdict: string, next: string): Composer<{ id: string; reason: string | null }> =>
  async ({ id, reason }, context) => {
    const { title, store_id } = await subjectOf<Product>(context, "Product", id)
    const letter = {
      subject: `${title} has been ${verdict}`,
      paragraphs: [next, because(reason)],
      link: dashboardLink("Open the product", `/a/products/${id}`),
    }
    return store_id ? [[await teamOf(context, store_id), letter]] : []
  }

export const APPROVAL_MAIL = {
  "product.approved": decision("approved", "It is now on sale."),
  "product.rejected": decision("rejected", "Publish it again to have it looked at anew."),
}
