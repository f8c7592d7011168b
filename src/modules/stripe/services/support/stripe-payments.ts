import type { Payment } from "@medusajs/medusa"
import type Stripe from "stripe"
import { Raw, type EntityManager } from "typeorm"

export const paymentOfIntent = (manager: EntityManager, id: string): Promise<Payment | null> =>
  manager.findOneBy<Payment>("Payment", {
    provider_id: Raw((column) => `${column} LIKE 'stripe%'`),
    data: Raw((column) => `${column} ->> 'id' = :id`, { id }) as never,
  })

/**
 * Records what Stripe has settled and taken as its fee. For a charge, `charged` is the amount that
 * the transaction is for, in the charge's currency.
 */
export async function noteBalanceTransaction(
  manager: EntityManager,
  payment: Payment,
  { id, amount, fee, currency }: Stripe.BalanceTransaction,
  charged = 0,
): Promise<void> {
  await manager.query(
    `INSERT INTO stripe_transaction (id, payment_id, amount, fee, currency_code, charged)
     VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT (id) DO UPDATE SET fee = $4, charged = $6`,
    [id, payment.id, amount, fee, currency, charged],
  )
}
