import { Semaphore } from "async-mutex"
import { AsyncLocalStorage } from "node:async_hooks"
import { EntityManager } from "typeorm"

const inTransaction = new AsyncLocalStorage<true>()

/**
 * Inside a transaction, Medusa often reads through a second connection. Once open transactions hold
 * the whole pool, each waits for ever for one more. So fewer than half may be open at a time.
 */
export function keepSpareConnections(poolSize: number): void {
  const slots = new Semaphore(Math.max(1, Math.floor((poolSize - 1) / 2)))
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>

  EntityManager.prototype.transaction = function (this: EntityManager, ...args: unknown[]) {
    const open = (): Promise<never> => transaction.apply(this, args)
    if (this.queryRunner || inTransaction.getStore()) return open()
    return slots.runExclusive(() => inTransaction.run(true, open))
  }
}
