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

const runWithBeforeCommit = (open: OpenTransaction, work: Work): Promise<never> =>
  transactions.run(open, async () => {
    const result = await work(open.manager)
    const { beforeCommit = [] } = open
    delete open.beforeCommit
    // The transaction may have ended already, because Medusa's error handlers roll it back
    // themselves.
    if (openTransaction()) for (const callback of beforeCommit) await callback()
    return result
  })

/**
 * Limits the number of open transactions, to prevent a pool deadlock. Inside a transaction, Medusa
 * often reads through a second connection. If open transactions held the whole pool, each would
 * wait forever for one more. So transactions may hold fewer than half of the connections, and one
 * tenant gets only a share of those.
 */
function limitTransactions(): void {
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>

  EntityManager.prototype.transaction = async function (this: EntityManager, ...args: unknown[]) {
    if (this.queryRunner) return transaction.apply(this, args)
    const work = args.pop() as Work
    const shared = sharedTransaction()
    const open = (outermost: OutermostTransaction): Promise<never> => {
      const inside: Work = async (manager) => {
        const run = (): Promise<never> =>
          runWithBeforeCommit(
            { manager, outermost, spareConnectionLock: new Mutex(), beforeCommit: [] },
            work,
          )
        return shared ? shared.within(await manager.queryRunner?.connect(), run) : run()
      }
      return transactions.run("opening", () => transaction.call(this, ...args, inside))
    }
    const outer = openTransaction()
    if (outer) return open(outer.outermost)

    // In a keyed write, this transaction is a savepoint, and the request's own transaction holds
    // the slots.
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

/** Waits for a permit to use one more connection. Returns a function that releases the permit. */
async function acquireConnectionPermit(): Promise<(() => void) | undefined> {
  const budget = currentBudget()
  if (!budget || transactions.get() === "opening") return undefined
  // A transaction uses its own spare connection, because statements that wait for its locks could
  // be holding the tenant's whole share.
  return openTransaction()?.spareConnectionLock.acquire() ?? budget.lane.takeConnection()
}

/**
 * Limits the connections of each tenant. One request can ask for a thousand connections at once,
 * and the pool serves requests first come, first served.
 */
function limitConnections(): void {
  const { obtainMasterConnection } = PostgresDriver.prototype
  async function fromPool(driver: PostgresDriver): Promise<Lease> {
    const releasePermit = await acquireConnectionPermit()
    try {
      const [connection, release] = await obtainMasterConnection.call(driver)
      return [
        connection,
        (error?: Error) => {
          releasePermit?.()
          release(error)
        },
      ]
    } catch (error) {
      releasePermit?.()
      throw error
    }
  }
  PostgresDriver.prototype.obtainMasterConnection = async function () {
    return sharedTransaction()?.lease(() => fromPool(this)) ?? fromPool(this)
  }
}

export function preventPoolStarvation(): void {
  limitTransactions()
  limitConnections()
}
