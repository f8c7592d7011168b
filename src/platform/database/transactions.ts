import { type Mutex, Semaphore } from "async-mutex"
import type { Pool } from "pg"
import type { EntityManager } from "typeorm"
import type { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { AsyncContext } from "../async-context"
import { transactionSlots } from "../fairness/lanes"
import { currentBudget } from "../fairness/request-budget"
import { settings } from "../settings/settings"
import { keyedWrites, sharedTransaction, type Slots } from "./keyed-write"
import { refusal } from "./refusals"

/** What a transaction shares with any that are opened inside it. */
export interface Outermost extends Slots {
  afterCommit: (() => Promise<unknown>)[]
  hasExternalEffect?: boolean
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
export const transactions = new AsyncContext<Open | "opening">()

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
  if (open) return void open.outermost.afterCommit.push(work)
  await keyedWrites.get()?.commitEarly()
  await work()
}

/**
 * A keyed write commits only with its answer. Call this where the work so far has to outlast a crash, as
 * before money is sent. The request's later transactions then commit one by one.
 */
export const commitSoFar = (): Promise<void> => afterCommit(async () => undefined)

/** Says that the calling code records something that a provider has done, which no rollback undoes. */
export function noteExternalEffect(): void {
  const holder = openTransaction()?.outermost ?? sharedTransaction()
  if (holder) holder.hasExternalEffect = true
}

let slots: Semaphore | undefined

/** Waits for the right to open a transaction. The returned function gives it back, once however often it is called. */
export async function takeSlots(): Promise<() => void> {
  const [, leaveParty] = (await currentBudget()?.lane.party.transactions.acquire()) ?? []
  const [, leave] = await (slots ??= new Semaphore(transactionSlots())).acquire()
  return () => (leave(), leaveParty?.())
}

let externalCalls = 0

function widenPool(holder: Slots, pool: Pool): void {
  externalCalls++
  pool.options.max++
  holder.widened = pool
  holder.leaveSlots()
}

/** For a slow transaction. It leaves half of the added connections to calls that `callExternalService` makes. */
export function widenPoolIfFree(holder: Slots, pool: Pool): void {
  if (!holder.widened && externalCalls < settings().databasePoolSize) widenPool(holder, pool)
}

/**
 * For a call to another service. A transaction that makes one gives up its slots, and the pool gets
 * one more connection in place of the one that it holds.
 */
export async function callExternalService<T>(call: () => Promise<T>): Promise<T> {
  const open = openTransaction()
  const holder = sharedTransaction()?.slots ?? open?.outermost
  if (!open || !holder || holder.widened) return call()
  if (externalCalls >= 2 * settings().databasePoolSize) {
    throw refusal("too_many_external_calls")
  }
  widenPool(holder, (open.manager.connection.driver as PostgresDriver).master)
  return call()
}

/** At the end of a transaction, takes back the connection that `callExternalService` has added for it. */
export function narrowPool({ widened }: Slots): void {
  if (!widened) return
  externalCalls--
  widened.options.max--
}
