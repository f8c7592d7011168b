import type { Handler } from "../../platform/hook"
import type { DisputesListing } from "../orders/hooks"

const DISPUTED = `
  SELECT order_id FROM dispute WHERE status = ANY($1) AND ($2::text[] IS NULL OR order_id = ANY($2))`

export const addDisputes: Handler<DisputesListing> = async (listing, { manager }) => {
  const statuses = listing.which === "open" ? ["open"] : ["open", "lost"]
  const rows: { order_id: string }[] = await manager.query(DISPUTED, [statuses, listing.among])
  listing.purchase_ids.push(...rows.map(({ order_id }) => order_id))
}
