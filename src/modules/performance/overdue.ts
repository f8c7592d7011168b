import type { Logger } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { cancelableUnitsOf } from "../orders/after-sale/canceled-units"
import OrderService from "../orders/services/order"
import PurchaseService from "../orders/services/purchase"
import { RECENT_ORDERS } from "./record-sql"
import MarkethallPerformanceService from "./services/markethall-performance"

const OVERDUE = `
  SELECT id FROM (${RECENT_ORDERS}) recent
  WHERE status <> 'canceled' AND has_unsent AND shipped_at IS NULL AND due_at + $2 * interval '24 hours' <= now() ORDER BY id`

/** The units stay out of stock, because a store that does not ship may well not have them. */
const cancelWhatIsLeft = (context: Context, id: string): Promise<void> =>
  context.atomically(({ manager, use }) =>
    use(PurchaseService).change(id, async () => {
      const units = await cancelableUnitsOf(manager, await use(PurchaseService).loadPart(id))
      if (units.length) await use(OrderService).cancelUnits(id, units, { restock: false })
    }),
  )

/** Cancels and refunds what stores have not fulfilled long after its day, if the operator has turned that on. */
export async function cancelOverdue(context: Context): Promise<void> {
  const { cancel_overdue_days } = await context.use(MarkethallPerformanceService).retrieveSettings()
  if (cancel_overdue_days === null) return
  for (const { id } of await context.manager.query(OVERDUE, [null, cancel_overdue_days])) {
    await cancelWhatIsLeft(context, id).catch(({ message }) =>
      context
        .use<Logger>("logger")
        .warn(`The overdue order ${id} could not be canceled: ${message}`),
    )
  }
}
