import type { Product } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { linesOfText } from "../../platform/language/lines"
import { because, dashboardLink, type Composer } from "../../platform/letters"
import { subjectOf, teamOf } from "../../services/support/recipients"
import ReadinessService from "../readiness/services/readiness"
import { t } from "./messages"

const decision =
  (
    verdict: "approved" | "rejected",
    next: (id: string, context: Context) => Promise<string> | string,
  ): Composer<{ id: string; reason: string | null }> =>
  async ({ id, reason }, context) => {
    const { title, store_id } = await subjectOf<Product>(context, "Product", id)
    const letter = {
      subject: t(`product.${verdict}.subject`, { title }),
      paragraphs: [await next(id, context), because(reason)],
      link: dashboardLink(t("product.open"), `/a/products/${id}`),
    }
    return store_id ? [[await teamOf(context, store_id), letter]] : []
  }

async function whetherOnSale(id: string, { use }: Context): Promise<string> {
  const [[{ buyable, problems } = { buyable: false, problems: [] }]] = await use(
    ReadinessService,
  ).listAndCount({ id, limit: 1, offset: 0 })
  return linesOfText(
    buyable ? t("product.approved.onSale") : t("product.approved.notOnSale"),
    ...problems.map(({ message }) => message),
  )
}

export const APPROVAL_MAIL = {
  "product.approved": decision("approved", whetherOnSale),
  "product.rejected": decision("rejected", () => t("product.rejected.next")),
}
