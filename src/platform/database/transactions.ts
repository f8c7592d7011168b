import { type Mutex, Semaphore } from "async-mutex"
import type { Pool } from "pg"
import type { EntityManager } from "typeorm"
import type { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { AsyncContext } from "../async-context"
import { transactionSlots } from "../fairness/lanes"
import { currentBudget } from "../fairness/request-budget"
import { settings } from "../settings/settings"
import { keyedWrites, sharedTransaction, type SlotHolder } from "./keyed-write"
import { refusal } from "./refusals"

/** The state that a transaction shares with the transactions that are opened inside it. */
export interface OutermostTransaction extends SlotHolder {
  afterCommit: (() => Promise<unknown>)[]
  hasExternalEffect?: boolean
}

export interface OpenTransaction {
  manager: EntityManager
  outermost: OutermostTransaction
  /** A mutex that lets the transaction use one extra connection at a time. */
  spareConnectionLock: Mutex
  /** The callbacks to run just before the commit. Undefined once they have started. */
  beforeCommit?: (() => Promise<unknown>)[]
}

/** The current transaction, or "opening" while a new transaction is acquiring its connection. */
export const transactions = new AsyncContext<OpenTransaction | "opening">()

export function openTransaction(): OpenTransaction | undefined {
  const open = transactions.get()
  return open !== "opening" && open?.manager.queryRunner?.isTransactionActive ? open : undefined
}

/** Returns the transaction that the calling code runs in, even if Medusa has not passed it down. */
export const surroundingTransaction = (): EntityManager | undefined => openTransaction()?.manager

/**
 * Detaches work from the current transaction, for work that continues after the transaction has
 * ended.
 */
export const outsideTransaction = <T>(work: () => T): T => transactions.run(undefined, work)

/**
 * Runs work after the current transaction commits, or at once if there is none. The code that
 * opened the transaction waits for the work, and receives its errors.
 */
export async function afterCommit(work: () => Promise<unknown>): Promise<void> {
  const open = openTransaction()
  if (open) {
    open.outermost.afterCommit.push(work)
    return
  }
  await keyedWrites.get()?.commitEarly()
  await work()
}

/**
 * A request with an idempotency key normally commits only together with its answer. Call this
 * function where the work so far has to survive a crash, such as before sending money. The
 * request's later transactions then commit one by one.
 */
export const commitSoFar = (): Promise<void> => afterCommit(async () => undefined)

/** Marks the current transaction as recording a provider's action that a rollback cannot undo. */
export function noteExternalEffect(): void {
  const holder = openTransaction()?.outermost ?? sharedTransaction()
  if (holder) holder.hasExternalEffect = true
}

let slots: Semaphore | undefined

/**
 * Waits for a slot in the tenant's semaphore of transactions, and then in the process's. Returns a
 * function that releases both slots, and that is safe to call more than once.
 */
export async function takeSlots(): Promise<() => void> {
  const [, releaseTenant] = (await currentBudget()?.lane.tenant.transactions.acquire()) ?? []
  slots ??= new Semaphore(transactionSlots())
  const [, release] = await slots.acquire()
  return () => {
    release()
    releaseTenant?.()
  }
}

let extraConnections = 0

function widenPool(holder: SlotHolder, pool: Pool): void {
  extraConnections++
  pool.options.max++
  holder.widenedPool = pool
  holder.releaseSlots()
}

/**
 * Gives the pool an extra connection for a slow transaction. Half of the allowed extra connections
 * are reserved for `callExternalService`.
 */
export function widenPoolIfFree(holder: SlotHolder, pool: Pool): void {
  if (!holder.widenedPool && extraConnections < settings().databasePoolSize) widenPool(holder, pool)
}

/**
 * Wraps a call to an external service, so that a slow service cannot starve the pool. A transaction
 * that makes the call releases its slots, and the pool grows by one connection to replace the
 * connection that the transaction holds.
 */
export async function callExternalService<T>(call: () => Promise<T>): Promise<T> {
  const open = openTransaction()
  const holder = sharedTransaction()?.slots ?? open?.outermost
  if (!open || !holder || holder.widenedPool) return call()
  if (extraConnections >= 2 * settings().databasePoolSize) {
    throw refusal("too_many_external_calls")
  }
  widenPool(holder, (open.manager.connection.driver as PostgresDriver).master)
  return call()
}

/**
 * At the end of a transaction, shrinks the pool by the connection that was added for the
 * transaction, if any.
 */
export function narrowPool({ widenedPool }: SlotHolder): void {
  if (!widenedPool) return
  extraConnections--
  widenedPool.options.max--
}
