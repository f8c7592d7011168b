import { settings } from "../../platform/settings/settings"
import { excerptOf } from "../../services/support/excerpt"
import type { Declarations } from "../module"
import { Dispute } from "./models/dispute"

const FAILING_TASKS = `
  SELECT kind || ':' || key AS id, format('The %s %s at Stripe keeps failing: %s', kind, key, error) AS message,
    NULL AS order_id, created_at, false AS is_dismissible
  FROM markethall_outbox, split_part(type, '.', 2) kind
  WHERE queue = 'stripe' AND due_at IS NOT NULL AND error IS NOT NULL AND attempts > 3 ORDER BY created_at, 1`

const FEES = `
  SELECT currency_code, sum(fee)::float8 AS amount FROM stripe_transaction JOIN (SELECT id AS payment_id, captured_at FROM payment) paid USING (payment_id)
  WHERE CASE WHEN charged > 0 THEN captured_at ELSE created_at END
    >= ((now() AT TIME ZONE $2)::date - $1::int + 1)::timestamp AT TIME ZONE $2
  GROUP BY currency_code ORDER BY currency_code`

export const stripeOverview: Declarations["overview"] = async (
  { days, storeId, timeZone },
  { manager },
) => {
  if (storeId) return {}
  return {
    waiting: { disputes: await manager.countBy(Dispute, { status: "open" }) },
    stripe_fees: settings().stripe && (await manager.query(FEES, [days, timeZone])),
    notices: await excerptOf(manager, FAILING_TASKS),
  }
}
