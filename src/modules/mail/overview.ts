import { excerptOf } from "../../services/support/excerpt"
import type { Declarations } from "../module"

const STUCK_MAIL = `
  SELECT id::text, message ->> 'to' AS "to", coalesce(message ->> 'subject', event) AS subject, created_at, problem,
    due_at IS NULL AS is_abandoned
  FROM outgoing_mail WHERE problem IS NOT NULL AND (message IS NOT NULL OR attempts > 3 AND event <> 'order.refund_created') ORDER BY outgoing_mail.id`

export const mailOverview: Declarations["overview"] = async ({ storeId }, { manager }) =>
  storeId ? {} : { stuck_mail: await excerptOf(manager, STUCK_MAIL) }
