import { EntityManager } from "typeorm"

/**
 * Drops the SERIALIZABLE isolation level. Medusa creates returns, claims and swaps at that level,
 * where PostgreSQL aborts transactions that merely read the same pages. Markethall locks the order
 * instead, so only changes to the same order wait for each other.
 */
export function lockInsteadOfSerializing(): void {
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>
  EntityManager.prototype.transaction = function (this: EntityManager, ...args: unknown[]) {
    return transaction.apply(this, args[0] === "SERIALIZABLE" ? args.slice(1) : args)
  }
}
