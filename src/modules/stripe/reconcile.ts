// Compares the books with Stripe's own lists. It shares no code with what writes to either, except
// for telling a refund from the uncaptured part of a hold.
import type { RunSql } from "../../access/staff-role"
import { stripe } from "./client"
import { refundsOf } from "./refunds"

interface Entry {
  id: string
  currency: string
  amount: number
}

/**
 * SQL that rounds an amount down to tens in the three-decimal currencies, in which Stripe moves
 * only tens.
 */
const rounded = (amount: string): string =>
  `(${amount} - CASE WHEN currency_code IN ('bhd', 'jod', 'kwd', 'omr', 'tnd') THEN ${amount} % 10 ELSE 0 END)`

const PAYMENTS = `
  FROM payment WHERE provider_id LIKE 'stripe%' AND captured_at IS NOT NULL
    AND NOT EXISTS (SELECT 1 FROM stripe_refund WHERE id = 'unspent:' || (data ->> 'id') AND status IN ('pending', 'sent'))`

/**
 * Money that belonged to no order and was refunded for that reason. It counts as both captured and
 * refunded.
 */
const STRAYS = `
  SELECT intent_id, currency_code, amount FROM stripe_refund WHERE booked = 0 AND status IN ('pending', 'sent')`

const DISPUTED = `(
  SELECT coalesce(sum(amount), 0) FROM dispute JOIN refund USING (order_id)
  WHERE order_id = payment.order_id AND status = 'lost' AND markethall_booking_id = dispute.id)`

const BOOKS = {
  captured: `SELECT data ->> 'id', currency_code, ${rounded("amount")} ${PAYMENTS} UNION ALL ${STRAYS}`,
  refunded: `SELECT data ->> 'id', currency_code, ${rounded(`(amount_refunded - ${DISPUTED})`)} ${PAYMENTS} UNION ALL ${STRAYS}`,
  transferred: `
    SELECT reference, coalesce(destination ->> 'currency_code', currency_code), coalesce((destination ->> 'amount')::bigint, amount)
    FROM payout WHERE provider = 'stripe' AND reference IS NOT NULL`,
  reversed: `
    SELECT reference, currency_code, amount_reversed FROM payout WHERE provider = 'stripe' AND reference IS NOT NULL`,
}

/**
 * Finds converted payouts that send more than the best exchange rate of any charge would give,
 * allowing 1% for rounding.
 */
const OVERPAID = `
  SELECT format('Payout %s of %s %s is sent as %s %s, but no charge has settled at a rate that gives more than %s. Reverse it, or mark it failed if it is pending.',
    id, amount, currency_code, destination ->> 'amount', destination ->> 'currency_code', round(amount * rate)) AS fault
  FROM payout JOIN (
    SELECT payment.currency_code, settled.currency_code AS settled_in, max(settled.amount::numeric / charged) AS rate
    FROM stripe_transaction settled JOIN payment ON payment.id = payment_id WHERE charged > 0 GROUP BY 1, 2) best USING (currency_code)
  WHERE provider = 'stripe' AND status IN ('pending', 'paid') AND settled_in = destination ->> 'currency_code'
    AND (destination ->> 'amount')::numeric > 1 + amount * rate * 1.01
  ORDER BY id`

type Kind = keyof typeof BOOKS

async function atStripe(run: RunSql): Promise<Record<Kind, Entry[]>> {
  const lists: Record<Kind, Entry[]> = { captured: [], refunded: [], transferred: [], reversed: [] }
  const page = { limit: 100 }
  const notFullyCaptured = new Map<unknown, { amount: number; amount_received: number }>()
  for await (const { id, currency, amount, amount_received } of stripe().paymentIntents.list(
    page,
  )) {
    lists.captured.push({ id, currency, amount: amount_received })
    if (amount > amount_received) notFullyCaptured.set(id, { amount, amount_received })
  }
  for await (const { payment_intent, id, currency, amount, status } of stripe().refunds.list(
    page,
  )) {
    if (status === "failed" || status === "canceled") continue
    const intent = notFullyCaptured.get(payment_intent)
    if (intent && amount === intent.amount - intent.amount_received) {
      const isCanceledHold = !intent.amount_received
      if (isCanceledHold || (await refundsOf(String(payment_intent))).uncaptured?.id === id)
        continue
    }
    lists.refunded.push({ id: String(payment_intent ?? id), currency, amount })
  }
  const rows = await run(
    "SELECT reference, currency_code, amount FROM payout WHERE destination ? 'currency_code'",
  )
  const converted = new Map(rows.map((row) => [row.reference, row]))
  for await (const { id, currency, amount, amount_reversed } of stripe().transfers.list(page)) {
    const payout = converted.get(id) ?? { currency_code: currency, amount }
    lists.transferred.push({ id, currency, amount })
    lists.reversed.push({
      id,
      currency: String(payout.currency_code),
      amount: Math.round((Number(payout.amount) * amount_reversed) / amount),
    })
  }
  return lists
}

function totalsOf(entries: Entry[]): Map<string, number> {
  const totals = new Map<string, number>()
  for (const { id, currency, amount } of entries) {
    totals.set(`${id} ${currency}`, (totals.get(`${id} ${currency}`) ?? 0) + Number(amount))
  }
  return totals
}

/** Returns a sentence for each payment and transfer on which the books and Stripe differ. */
export async function compareWithStripe(run: RunSql): Promise<string[]> {
  const lists = await atStripe(run)
  const faults: string[] = []
  for (const [kind, query] of Object.entries(BOOKS)) {
    const rows = await run(`SELECT * FROM (${query}) entry (id, currency, amount)`)
    const ours = totalsOf(rows as unknown as Entry[])
    const theirs = totalsOf(lists[kind as Kind])
    for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
      const [id, currency] = key.split(" ")
      const booked = ours.get(key) ?? 0
      const moved = theirs.get(key) ?? 0
      if (booked !== moved)
        faults.push(
          `Stripe has ${kind} ${moved} ${currency} on ${id}, but the books have ${booked}.`,
        )
    }
  }
  return [...faults, ...(await run(OVERPAID)).map(({ fault }) => String(fault))]
}
