import { Mutex, Semaphore } from "async-mutex"
import { AsyncLocalStorage } from "node:async_hooks"
import { EntityManager } from "typeorm"
import { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { transactionSlots } from "../fairness/lanes"
import { currentVisit } from "../fairness/visit"

const inTransaction = new AsyncLocalStorage<EntityManager | undefined>()

type Work = (manager: EntityManager) => Promise<never>

/** The transaction that the calling code runs in, also where Medusa has not handed it on. */
export function surroundingTransaction(): EntityManager | undefined {
  const manager = inTransaction.getStore()
  return manager?.queryRunner?.isTransactionActive ? manager : undefined
}

/** For work that is started in a transaction, and goes on without it. */
export const outsideTransaction = <T>(work: () => T): T => inTransaction.run(undefined, work)

/** "own" while a transaction takes its connection. Inside it, the lock on its one spare. */
const spare = new AsyncLocalStorage<Mutex | "own" | undefined>()

/**
 * Inside a transaction, Medusa often reads through a second connection. Once open transactions hold
 * the whole pool, each waits for ever for one more. So fewer than half may be open at a time, and
 * one party has only some of those.
 */
function shareTransactions(): void {
  const slots = new Semaphore(transactionSlots())
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>

  EntityManager.prototype.transaction = function (this: EntityManager, ...args: unknown[]) {
    if (this.queryRunner) return transaction.apply(this, args)
    const work = args.pop() as Work
    const inside: Work = (manager) =>
      spare.run(new Mutex(), () => inTransaction.run(manager, work, manager))
    const open = (): Promise<never> =>
      spare.run("own", () => transaction.call(this, ...args, inside))
    if (surroundingTransaction()) return open()
    const inTurn = (): Promise<never> => slots.runExclusive(open)
    return currentVisit()?.lane.party.transactions.runExclusive(inTurn) ?? inTurn()
  }
}

/** Waits for the right to one more connection. The returned function gives it back. */
async function takeTurn(): Promise<(() => void) | undefined> {
  const visit = currentVisit()
  const lock = spare.getStore()
  if (!visit || lock === "own") return undefined
  // The party's share could be held by statements that wait for this very transaction's locks.
  return lock && surroundingTransaction() ? lock.acquire() : visit.lane.takeConnection()
}

/** One request can ask for a thousand connections at once, and the pool serves them in order. */
function shareConnections(): void {
  const { obtainMasterConnection } = PostgresDriver.prototype
  PostgresDriver.prototype.obtainMasterConnection = async function () {
    const giveBack = await takeTurn()
    try {
      const [connection, release] = await obtainMasterConnection.call(this)
      return [connection, (error?: Error) => (giveBack?.(), release(error))]
    } catch (error) {
      giveBack?.()
      throw error
    }
  }
}

export function sharePool(): void {
  shareTransactions()
  shareConnections()
}
