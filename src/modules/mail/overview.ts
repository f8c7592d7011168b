import { excerptOf } from "../../services/support/excerpt"
import type { Declarations } from "../module"

/** The mail about a refund fails by design until Stripe has confirmed the refund. */
const STUCK_MAIL = `
  SELECT id::text, payload #>> '{message,to}' AS "to", coalesce(payload #>> '{message,subject}', payload ->> 'event') AS subject,
    created_at, error AS problem, due_at IS NULL AS is_abandoned
  FROM markethall_outbox WHERE queue = 'mail' AND error IS NOT NULL
    AND (type = 'mail.send' OR attempts > 3 AND payload ->> 'event' <> 'order.refund_created')
  ORDER BY markethall_outbox.id`

export const mailOverview: Declarations["overview"] = async ({ storeId }, { manager }) =>
  storeId ? {} : { stuck_mail: await excerptOf(manager, STUCK_MAIL) }
