import type { Product, Store } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { linesOfText } from "../../platform/language/lines"
import { because, dashboardLink, postTo, type Composer, type Letter } from "../../platform/letters"
import { inLocale } from "../../platform/locale"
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
    if (!store_id) return []
    const team = await teamOf(context, store_id)
    const next = await inLocale(team.locale, () => nextStep(id, context))
    const letter = (): Letter => ({
      subject: t(`product.${verdict}.subject`, { title }),
      paragraphs: [next, because(reason)],
      link: dashboardLink(t("product.open"), `/a/products/${id}`),
    })
    return [postTo(team, letter)]
  }

async function describeAvailability(id: string, { use }: Context): Promise<string> {
  const [found] = await use(ReadinessService).listAndCount({ id, limit: 1, offset: 0 })
  const { buyable, problems } = found[0] ?? { buyable: false, problems: [] }
  return linesOfText(
    buyable ? t("product.approved.onSale") : t("product.approved.notOnSale"),
    ...problems.map(({ message }) => message),
  )
}

const MAX_TITLES_IN_MAIL = 20

/** Tells the super-admins that a store's products have begun to wait. */
const waitingMail: Composer<{ id: string }> = async ({ id }, context) => {
  const waiting: { title: string; count: number }[] = await context.manager.query(
    `SELECT left(title, 200) AS title, count(*) OVER ()::int AS count FROM product
     WHERE store_id = $1 AND status = 'proposed' AND deleted_at IS NULL
     ORDER BY updated_at, id LIMIT ${MAX_TITLES_IN_MAIL}`,
    [id],
  )
  if (!waiting.length) return []
  const { name: store } = await subjectOf<Store>(context, "Store", id)
  const letter = (): Letter => ({
    subject: t("product.waiting.subject", { store, count: waiting[0].count }),
    paragraphs: [
      waiting.map(({ title }) => title).join("\n"),
      t("product.waiting.next", { store }),
    ],
    link: dashboardLink(t("product.waiting.open"), "/a/approvals"),
  })
  return [postTo(await teamOf(context, null), letter)]
}

export const APPROVAL_MAIL = {
  "store.products_waiting": waitingMail,
  "product.approved": decisionComposer("approved", describeAvailability),
  "product.rejected": decisionComposer("rejected", () => t("product.rejected.next")),
}
