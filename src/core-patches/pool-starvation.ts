import { Semaphore } from "async-mutex"
import { AsyncLocalStorage } from "node:async_hooks"
import { EntityManager } from "typeorm"

const inTransaction = new AsyncLocalStorage<EntityManager | undefined>()

type Work = (manager: EntityManager) => Promise<never>

/** The transaction that the calling code runs in, also where Medusa has not handed it on. */
export function surroundingTransaction(): EntityManager | undefined {
  const manager = inTransaction.getStore()
  return manager?.queryRunner?.isTransactionActive ? manager : undefined
}

/** For work that is started in a transaction, and goes on without it. */
export const outsideTransaction = <T>(work: () => T): T => inTransaction.run(undefined, work)

/**
 * Inside a transaction, Medusa often reads through a second connection. Once open transactions hold
 * the whole pool, each waits for ever for one more. So fewer than half may be open at a time.
 */
export function keepSpareConnections(poolSize: number): void {
  const slots = new Semaphore(Math.max(1, Math.floor((poolSize - 1) / 2)))
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>

  EntityManager.prototype.transaction = function (this: EntityManager, ...args: unknown[]) {
    if (this.queryRunner) return transaction.apply(this, args)
    const work = args.pop() as Work
    const open = (): Promise<never> =>
      transaction.call(this, ...args, (manager: EntityManager) =>
        inTransaction.run(manager, work, manager),
      )
    return surroundingTransaction() ? open() : slots.runExclusive(open)
  }
}
