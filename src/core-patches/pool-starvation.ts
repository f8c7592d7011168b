import { Mutex, Semaphore } from "async-mutex"
import { AsyncLocalStorage } from "node:async_hooks"
import type { Pool } from "pg"
import { EntityManager } from "typeorm"
import { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { settings } from "../config/settings"
import { refusal } from "../errors"
import { transactionSlots } from "../fairness/lanes"
import { currentVisit } from "../fairness/visit"

type Work = (manager: EntityManager) => Promise<never>

/** What a transaction shares with any that are opened inside it. */
interface Outermost {
  afterCommit: (() => Promise<unknown>)[]
  leaveSlots(): void
  /** Set once it has waited for another service: the pool that has been widened for it. */
  widened?: Pool
}

interface Open {
  manager: EntityManager
  outermost: Outermost
  /** The lock on its one spare connection. */
  spare: Mutex
}

/** "opening" while a transaction takes its own connection. */
const storage = new AsyncLocalStorage<Open | "opening" | undefined>()

function current(): Open | undefined {
  const open = storage.getStore()
  return open !== "opening" && open?.manager.queryRunner?.isTransactionActive ? open : undefined
}

/** The transaction that the calling code runs in, also where Medusa has not handed it on. */
export const surroundingTransaction = (): EntityManager | undefined => current()?.manager

/** For work that is started in a transaction, and goes on without it. */
export const outsideTransaction = <T>(work: () => T): T => storage.run(undefined, work)

/** Runs work once the transaction has committed, before its caller goes on. Its errors are the caller's. */
export async function afterCommit(work: () => Promise<unknown>): Promise<void> {
  const open = current()
  if (open) open.outermost.afterCommit.push(work)
  else await work()
}

let waitingOutside = 0

/**
 * For a call to another service. A transaction that makes one gives up its slots, and the pool gets
 * one more connection in place of the one that it holds.
 */
export async function waitOutside<T>(call: () => Promise<T>): Promise<T> {
  const open = current()
  if (!open || open.outermost.widened) return call()
  if (waitingOutside >= 2 * settings().databasePoolSize) {
    throw refusal(
      503,
      "unavailable",
      "Too many requests are waiting for another service: try again",
    )
  }
  const pool: Pool = (open.manager.connection.driver as PostgresDriver).master
  waitingOutside++
  pool.options.max++
  open.outermost.widened = pool
  open.outermost.leaveSlots()
  return call()
}

/**
 * Inside a transaction, Medusa often reads through a second connection. Once open transactions hold
 * the whole pool, each waits for ever for one more. So fewer than half may be open at a time, and
 * one party has only some of those.
 */
function shareTransactions(): void {
  const slots = new Semaphore(transactionSlots())
  const transaction = EntityManager.prototype.transaction as (...args: unknown[]) => Promise<never>

  EntityManager.prototype.transaction = async function (this: EntityManager, ...args: unknown[]) {
    if (this.queryRunner) return transaction.apply(this, args)
    const work = args.pop() as Work
    const open = (outermost: Outermost): Promise<never> => {
      const inside: Work = (manager) =>
        storage.run({ manager, outermost, spare: new Mutex() }, work, manager)
      return storage.run("opening", () => transaction.call(this, ...args, inside))
    }
    const outer = current()
    if (outer) return open(outer.outermost)

    // Each of these frees its slot once, however often it is called.
    const [, leaveParty] = (await currentVisit()?.lane.party.transactions.acquire()) ?? []
    const [, leave] = await slots.acquire()
    const outermost: Outermost = { afterCommit: [], leaveSlots: () => (leave(), leaveParty?.()) }
    const result = await open(outermost).finally(() => {
      outermost.leaveSlots()
      if (!outermost.widened) return
      waitingOutside--
      outermost.widened.options.max--
    })
    for (const next of outermost.afterCommit) await next()
    return result
  }
}

/** Waits for the right to one more connection. The returned function gives it back. */
async function takeTurn(): Promise<(() => void) | undefined> {
  const visit = currentVisit()
  if (!visit || storage.getStore() === "opening") return undefined
  // The party's share could be held by statements that wait for this very transaction's locks.
  return current()?.spare.acquire() ?? visit.lane.takeConnection()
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
