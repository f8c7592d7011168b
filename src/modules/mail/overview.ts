import { excerptOf } from "../../services/support/excerpt"
import type { Declarations } from "../module"

/**
 * Selects the mail that is failing. Composing the mail about a refund is left out, because that
 * fails on purpose until Stripe has confirmed the refund.
 */
const STUCK_MAIL = `
  SELECT id::text, payload #>> '{message,to}' AS "to", coalesce(payload #>> '{message,subject}', payload ->> 'event') AS subject,
    created_at, error AS problem, due_at IS NULL AS is_abandoned
  FROM markethall_outbox WHERE queue = 'mail' AND error IS NOT NULL
    AND (type = 'mail.send' OR attempts > 3 AND payload ->> 'event' <> 'order.refund_created')
  ORDER BY markethall_outbox.id`

export const mailOverview: Declarations["overview"] = async ({ storeId }, { manager }) =>
  storeId ? {} : { stuck_mail: await excerptOf(manager, STUCK_MAIL) }
