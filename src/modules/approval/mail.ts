import type { Product } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { linesOfText } from "../../platform/language/lines"
import { because, dashboardLink, type Composer } from "../../platform/letters"
import { subjectOf, teamOf } from "../../services/support/recipients"
import ReadinessService from "../readiness/services/readiness"
import { t } from "./messages"

/**
 * Composes the mail that tells a store's team about a verdict. `nextStep` gives its first
 * paragraph.
 */
const decisionComposer =
  (
    verdict: "approved" | "rejected",
    nextStep: (id: string, context: Context) => Promise<string> | string,
  ): Composer<{ id: string; reason: string | null }> =>
  async ({ id, reason }, context) => {
    const { title, store_id } = await subjectOf<Product>(context, "Product", id)
    const letter = {
      subject: t(`product.${verdict}.subject`, { title }),
      paragraphs: [await nextStep(id, context), because(reason)],
      link: dashboardLink(t("product.open"), `/a/products/${id}`),
    }
    return store_id ? [[await teamOf(context, store_id), letter]] : []
  }

async function describeAvailability(id: string, { use }: Context): Promise<string> {
  const [found] = await use(ReadinessService).listAndCount({ id, limit: 1, offset: 0 })
  const { buyable, problems } = found[0] ?? { buyable: false, problems: [] }
  return linesOfText(
    buyable ? t("product.approved.onSale") : t("product.approved.notOnSale"),
    ...problems.map(({ message }) => message),
  )
}

export const APPROVAL_MAIL = {
  "product.approved": decisionComposer("approved", describeAvailability),
  "product.rejected": decisionComposer("rejected", () => t("product.rejected.next")),
}
