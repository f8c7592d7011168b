import type { EntityManager } from "typeorm"
import { faultsOf, totalsOf, type BookedPurchase, type Totals } from "../money/reconcile"
import { BaseService } from "./support/base-service"

export interface Reconciliation {
  currencies: Record<string, Totals>
  faults: string[]
}

const PAGE = 1000

const PURCHASES = `
  SELECT id, currency_code,
    payment_status IN ('captured', 'partially_refunded', 'refunded') AS "isCaptured",
    (SELECT coalesce(sum(amount), 0)::float8 FROM payment
     WHERE order_id = purchase.id AND captured_at IS NOT NULL) AS captured,
    (SELECT coalesce(sum(amount_refunded), 0)::float8 FROM payment WHERE order_id = purchase.id) AS refunded,
    (SELECT jsonb_agg(to_jsonb(share) || jsonb_build_object(
       'id', part.id, 'isOwn', store.is_default, 'isCanceled', part.status = 'canceled',
       'refunded', (SELECT coalesce(sum(amount), 0) FROM refund WHERE order_id = part.id),
       'booked', (SELECT coalesce(sum(amount), 0) FROM ledger_entry WHERE order_id = part.id)))
     FROM "order" part JOIN order_share share ON share.order_id = part.id JOIN store ON store.id = part.store_id
     WHERE part.parent_order_id = purchase.id) AS sales
  FROM "order" purchase
  WHERE id > $1 AND EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = purchase.id)
  ORDER BY id LIMIT ${PAGE}`

const PAYOUTS_THAT_ARE_OFF = `
  SELECT * FROM (
    SELECT id, CASE WHEN status = 'failed' THEN 0 ELSE amount - amount_reversed END AS sent,
      (SELECT coalesce(-sum(amount), 0) FROM ledger_entry WHERE payout_id = payout.id) AS booked
    FROM payout) payouts
  WHERE sent <> booked ORDER BY id`

async function* purchases(manager: EntityManager): AsyncGenerator<BookedPurchase> {
  for (let after: string | undefined = ""; after !== undefined;) {
    const page: BookedPurchase[] = await manager.query(PURCHASES, [after])
    yield* page
    after = page.at(-1)?.id
  }
}

export default class ReconciliationService extends BaseService {
  /** Reads one snapshot, so it can run while the marketplace trades. */
  reconcile(): Promise<Reconciliation> {
    return this.activeManager_.transaction("REPEATABLE READ", async (manager) => {
      const { currencies, faults }: Reconciliation = { currencies: {}, faults: [] }
      for await (const purchase of purchases(manager)) {
        const totals = totalsOf(purchase)
        const sums = (currencies[purchase.currency_code] ??= {
          captured: 0,
          refunded: 0,
          stores: 0,
          marketplace: 0,
        })
        for (const name of Object.keys(totals) as (keyof Totals)[]) sums[name] += totals[name]
        faults.push(...faultsOf(purchase))
      }
      for (const { id, sent, booked } of await manager.query(PAYOUTS_THAT_ARE_OFF)) {
        faults.push(`Payout ${id} is for ${sent}, but the ledger has ${booked}.`)
      }
      return { currencies, faults }
    })
  }
}
