import type { SubscriberArgs, SubscriberConfig } from "@medusajs/medusa"
import { contextOf } from "../../../platform/context"
import DraftOrderService from "../services/draft-order"

export const config: SubscriberConfig = { event: "order.placed" }

/** Completes a draft order when a shopper has paid for its cart. */
export default async function completeDraft({
  data,
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  const { manager, use } = contextOf(container.cradle)
  const [draft] = await manager.query(
    `SELECT draft.id FROM draft_order draft JOIN "order" sale USING (cart_id) WHERE sale.id = $1`,
    [data.id],
  )
  if (draft) await use(DraftOrderService).registerCartCompletion(draft.id, data.id)
}
