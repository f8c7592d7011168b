import { Mutex } from "async-mutex"
import { EntityManager } from "typeorm"
import { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { keyedWrites, type Lease, sharedTransaction } from "../../platform/database/keyed-write"
import {
  transactions,
  openTransaction,
  narrowPool,
  takeSlots,
  type OpenTransaction,
  type OutermostTransaction,
} from "../../platform/database/transactions"
import { currentBudget } from "../../platform/fairness/request-budget"

type Work = (manager: EntityManager) => Promise<never>

const workToTheEnd = (open: OpenTransaction, work: Work): Promise<never> =>
  transactions.run(open, async () => {
    const result = await work(open.manager)
    const { beforeCommit = [] } = open
    delete open.beforeCommit
    // Medusa's error handlers roll back by themselves.
    if (openTransaction()) for (const last of beforeCommit) await last()
    return result
  })

/**
 * Inside a transaction, Medusa often reads through a second connection. Once open transactions hold
 * the whole pool, each waits for ever for one more. So fewer than half may be open at a time, and
 * one party has only some of those.
 */
function shareTransactions(): void {
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>

  EntityManager.prototype.transaction = async function (this: EntityManager, ...args: unknown[]) {
    if (this.queryRunner) return transaction.apply(this, args)
    const work = args.pop() as Work
    const shared = sharedTransaction()
    const open = (outermost: OutermostTransaction): Promise<never> => {
      const inside: Work = async (manager) => {
        const run = (): Promise<never> =>
          workToTheEnd(
            { manager, outermost, spareConnectionLock: new Mutex(), beforeCommit: [] },
            work,
          )
        return shared ? shared.within(await manager.queryRunner?.connect(), run) : run()
      }
      return transactions.run("opening", () => transaction.call(this, ...args, inside))
    }
    const outer = openTransaction()
    if (outer) return open(outer.outermost)

    // In a keyed write this is a savepoint, and the request's own transaction holds the slots.
    const releaseSlots = shared ? (): void => undefined : await takeSlots()
    const outermost: OutermostTransaction = { afterCommit: [], releaseSlots }
    const result = await open(outermost).finally(() => {
      outermost.releaseSlots()
      narrowPool(outermost)
    })
    if (shared && outermost.hasExternalEffect) shared.hasExternalEffect = true
    if (outermost.afterCommit.length) await keyedWrites.get()?.commitEarly()
    for (const next of outermost.afterCommit) await next()
    return result
  }
}

/** Waits for the right to one more connection. The returned function gives it back. */
async function takeTurn(): Promise<(() => void) | undefined> {
  const budget = currentBudget()
  if (!budget || transactions.get() === "opening") return undefined
  // The party's share could be held by statements that wait for this very transaction's locks.
  return openTransaction()?.spareConnectionLock.acquire() ?? budget.lane.takeConnection()
}

/** One request can ask for a thousand connections at once, and the pool serves them in order. */
function shareConnections(): void {
  const { obtainMasterConnection } = PostgresDriver.prototype
  async function fromPool(driver: PostgresDriver): Promise<Lease> {
    const giveBack = await takeTurn()
    try {
      const [connection, release] = await obtainMasterConnection.call(driver)
      return [connection, (error?: Error) => (giveBack?.(), release(error))]
    } catch (error) {
      giveBack?.()
      throw error
    }
  }
  PostgresDriver.prototype.obtainMasterConnection = async function () {
    return sharedTransaction()?.lease(() => fromPool(this)) ?? fromPool(this)
  }
}

export function sharePool(): void {
  shareTransactions()
  shareConnections()
}
