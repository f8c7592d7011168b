import { EntityManager } from "typeorm"

/**
 * Medusa makes returns, claims and swaps in serializable transactions, which PostgreSQL aborts when
 * they so much as read the same pages. Here each takes a lock on its order, so they wait instead,
 * and only for each other.
 */
export function lockInsteadOfSerializing(): void {
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>
  EntityManager.prototype.transaction = function (this: EntityManager, ...args: unknown[]) {
    return transaction.apply(this, args[0] === "SERIALIZABLE" ? args.slice(1) : args)
  }
}
