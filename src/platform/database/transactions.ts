import type { Mutex } from "async-mutex"
import type { Pool } from "pg"
import type { EntityManager } from "typeorm"
import type { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { Ambient } from "../ambient"
import { refusal } from "../errors"
import { settings } from "../settings/settings"

/** What a transaction shares with any that are opened inside it. */
export interface Outermost {
  afterCommit: (() => Promise<unknown>)[]
  leaveSlots(): void
  /** Set once it has waited for another service: the pool that has been widened for it. */
  widened?: Pool
}

export interface Open {
  manager: EntityManager
  outermost: Outermost
  /** The lock on its one spare connection. */
  spare: Mutex
  /** Undefined once these have begun. */
  beforeCommit?: (() => Promise<unknown>)[]
}

/** "opening" while a transaction takes its own connection. */
export const transactions = new Ambient<Open | "opening">()

export function openTransaction(): Open | undefined {
  const open = transactions.get()
  return open !== "opening" && open?.manager.queryRunner?.isTransactionActive ? open : undefined
}

/** The transaction that the calling code runs in, also where Medusa has not handed it on. */
export const surroundingTransaction = (): EntityManager | undefined => openTransaction()?.manager

/** For work that is started in a transaction, and goes on without it. */
export const outsideTransaction = <T>(work: () => T): T => transactions.run(undefined, work)

/** Runs work once the transaction has committed, before its caller goes on. Its errors are the caller's. */
export async function afterCommit(work: () => Promise<unknown>): Promise<void> {
  const open = openTransaction()
  if (open) open.outermost.afterCommit.push(work)
  else await work()
}

const unawaited = new Ambient<true>()

/**
 * For writes whose result nobody reads. In a transaction they are sent with its next statement, or its
 * commit, which then fails if they do. They give no rows, and hold no lock before that.
 */
export const sendLater = (write: () => Promise<unknown>): Promise<unknown> =>
  unawaited.run(true, write)

export const maySendLater = (): boolean => unawaited.get() ?? false

let waitingOutside = 0

/**
 * For a call to another service. A transaction that makes one gives up its slots, and the pool gets
 * one more connection in place of the one that it holds.
 */
export async function waitOutside<T>(call: () => Promise<T>): Promise<T> {
  const open = openTransaction()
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

/** At the end of a transaction, takes back the connection that `waitOutside` has added for it. */
export function narrowPool({ widened }: Outermost): void {
  if (!widened) return
  waitingOutside--
  widened.options.max--
}
