import type { Pool } from "pg"
import { AsyncContext } from "../async-context"

/** A transaction that holds slots in the semaphores which limit the number of open transactions. */
export interface SlotHolder {
  releaseSlots(): void
  /**
   * The pool that was given an extra connection for this transaction, once the transaction was slow
   * or called an external service.
   */
  widenedPool?: Pool
}

/** The part of a `pg` client that TypeORM uses. */
export interface Connection {
  query(text: string, values?: unknown[]): Promise<unknown>
  on(event: "error", listener: (error: Error) => void): unknown
  removeListener(event: "error", listener: (error: Error) => void): unknown
}

export type Lease = [connection: Connection, release: (error?: Error) => void]

/** One transaction around all of a request's work. `RequestTransaction` is the implementation. */
export interface SharedTransaction {
  /**
   * False once the transaction has committed. From then on, the request uses the pool like any
   * other request.
   */
  readonly isInUse: boolean
  /** Undefined until the transaction's first statement. */
  readonly slots?: SlotHolder
  /**
   * Set once the transaction has recorded a provider's action, such as a refund, that a rollback
   * cannot undo.
   */
  hasExternalEffect: boolean
  lease(fromPool: () => Promise<Lease>): Lease
  /** Runs work that belongs to the nested transaction which is open on a leased connection. */
  within<T>(connection: Connection, work: () => T): T
}

/**
 * A keyed write is a request that came with a client's `Idempotency-Key`. Code below the route
 * controls the request's transaction through this interface.
 */
export interface KeyedWrite {
  readonly transaction: SharedTransaction
  /** Commits the work so far, together with the record of the idempotency key. */
  commitEarly(): Promise<void>
  allowResuming(): void
  stopResuming(): Promise<void>
}

export const keyedWrites = new AsyncContext<KeyedWrite>()

export function sharedTransaction(): SharedTransaction | undefined {
  const transaction = keyedWrites.get()?.transaction
  return transaction?.isInUse ? transaction : undefined
}

/**
 * Declares that a retry of the request can safely run again, because the retry would find the work
 * that is about to be committed and would finish it.
 */
export const allowResuming = (): void => keyedWrites.get()?.allowResuming()

/**
 * Reverses `allowResuming`. Call this before deleting the record of finished work, because a retry
 * would then do the work a second time.
 */
export const stopResuming = async (): Promise<void> => keyedWrites.get()?.stopResuming()
