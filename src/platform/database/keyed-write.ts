import type { Pool } from "pg"
import { AsyncContext } from "../async-context"

/** A transaction's share of the pool. */
export interface Slots {
  leaveSlots(): void
  /** Set once it has waited for another service: the pool that has been widened for it. */
  widened?: Pool
}

/** The part of a `pg` client that TypeORM uses. */
export interface Connection {
  query(text: string, values?: unknown[]): Promise<unknown>
  on(event: "error", listener: (error: Error) => void): unknown
  removeListener(event: "error", listener: (error: Error) => void): unknown
}

export type Lease = [connection: Connection, release: (error?: Error) => void]

/** One transaction around all of a request's work. `RequestTransaction` says how. */
export interface SharedTransaction {
  /** False once it has committed. From then on, the request uses the pool as any other does. */
  readonly isInUse: boolean
  /** Undefined until its first statement. */
  readonly slots?: Slots
  /** Set once it holds the record of something that a provider has done, which no rollback undoes. */
  hasExternalEffect: boolean
  lease(fromPool: () => Promise<Lease>): Lease
  /** Runs work that belongs to the transaction which is open on a leased connection. */
  within<T>(connection: Connection, work: () => T): T
}

/** A request that came with a client's `Idempotency-Key`, as the code below its route sees it. */
export interface KeyedWrite {
  readonly transaction: SharedTransaction
  /** Commits the work so far, together with the key's record. */
  commitEarly(): Promise<void>
  allowResuming(): void
  stopResuming(): Promise<void>
}

export const keyedWrites = new AsyncContext<KeyedWrite>()

export function sharedTransaction(): SharedTransaction | undefined {
  const transaction = keyedWrites.get()?.transaction
  return transaction?.isInUse ? transaction : undefined
}

/** Says that a retry would find the attempt that is about to be committed, and would finish it. */
export const allowResuming = (): void => keyedWrites.get()?.allowResuming()

/** Call it before forgetting a finished attempt, after which a retry would act a second time. */
export const stopResuming = async (): Promise<void> => keyedWrites.get()?.stopResuming()
