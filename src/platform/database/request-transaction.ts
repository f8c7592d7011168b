import type { Pool, PoolClient } from "pg"
import { AsyncContext } from "../async-context"
import type { Connection, Lease, SharedTransaction, SlotHolder } from "./keyed-write"
import { type Savepoint, SavepointStack } from "./savepoint-stack"
import { narrowPool, takeSlots, widenPoolIfFree } from "./transactions"

const BEGINS = /^\s*(START TRANSACTION|BEGIN)\b[^;]*;?\s*$/i
const ENDS = /^\s*(COMMIT|ROLLBACK)\s*;?\s*$/i
const ROLLS_BACK = /^\s*ROLLBACK/i
const SETS_ISOLATION = /^\s*SET TRANSACTION ISOLATION\b[^;]*$/i
const READS = /^\s*SELECT\b/i
const NO_RESULT = { rowCount: null, rows: [] }

/**
 * A transaction that is this old and idle gives up its slots, so that other requests can start
 * theirs.
 */
const SLOW_MS = 1000

export type Query = (text: string, values?: unknown[]) => Promise<{ rowCount: number | null }>

/**
 * The object that TypeORM gets in place of a pooled connection. Its statements run in the request's
 * transaction.
 */
interface VirtualConnection extends Connection {
  /**
   * The savepoint that stands in for the transaction which TypeORM has opened on this connection.
   */
  savepoint?: Savepoint
}

const enclosingConnection = new AsyncContext<VirtualConnection>()

const ignore = (): void => undefined

const rolledBack = (): Error => new Error("The request has failed, and its work has been undone")

/**
 * Runs all of a request's statements in one transaction, so that they commit together or not at
 * all. Every connection that the request asks for is a view of the same real connection, and every
 * transaction that the request opens becomes a savepoint.
 */
export class RequestTransaction implements SharedTransaction {
  hasExternalEffect = false
  slots?: SlotHolder
  private state: "open" | "committed" | "rolled back" = "open"
  private readonly savepoints = new SavepointStack()
  private savepointCount = 0
  private client?: PoolClient
  private slowTimer?: NodeJS.Timeout
  /**
   * Set if rolling back a savepoint has undone other work too. The transaction must then not
   * commit.
   */
  private hasLostWrites = false

  constructor(private readonly pool: Pool) {}

  /**
   * Stays true after a rollback, so that work which the request left running fails instead of using
   * the pool.
   */
  get isInUse(): boolean {
    return this.state !== "committed"
  }

  lease(fromPool: () => Promise<Lease>): Lease {
    let own: Promise<Lease> | undefined
    const queryAfterCommit: Connection["query"] = async (text, values) => {
      own ??= fromPool()
      const [pooled] = await own
      return pooled.query(text, values)
    }
    const virtual: VirtualConnection = {
      query: async (text, values) =>
        (await this.run(virtual, text, values)) ?? queryAfterCommit(text, values),
      on: ignore,
      removeListener: ignore,
    }
    const release = (error?: Error): void => {
      if (virtual.savepoint) virtual.query("ROLLBACK").catch(ignore)
      own?.then(([, releasePooled]) => releasePooled(error), ignore)
    }
    return [virtual, release]
  }

  within<T>(connection: Connection, work: () => T): T {
    return enclosingConnection.run(connection, work)
  }

  /**
   * Waits for the request's open savepoints, runs `beforeCommit`, and commits. Returns false, and
   * runs nothing, if the transaction has already committed.
   */
  commit(beforeCommit?: (query: Query) => Promise<void>): Promise<boolean> {
    return this.savepoints.runExclusive(
      (innermost) => !innermost,
      async () => {
        if (this.state === "committed") return false
        try {
          if (this.state === "rolled back" || this.hasLostWrites) throw rolledBack()
          await beforeCommit?.(async (text, values) =>
            (await this.ensureStarted()).query(text, values),
          )
          const result = await this.client?.query("COMMIT")
          // PostgreSQL answers COMMIT with ROLLBACK if a statement of the transaction has failed.
          if (result?.command === "ROLLBACK") throw rolledBack()
        } catch (error) {
          await this.rollBackNow()
          throw error
        }
        this.end("committed")
        return true
      },
    )
  }

  /**
   * Rolls back without waiting for the request's open savepoints. After a commit, this does
   * nothing.
   */
  rollBack(): Promise<void> {
    return this.savepoints.runExclusive(
      () => true,
      () => this.rollBackNow(),
    )
  }

  /**
   * Runs a statement, and translates transaction control into savepoints. Resolves to undefined if
   * the transaction has committed, and the statement therefore needs a connection from the pool.
   */
  private run(virtual: VirtualConnection, text: string, values?: unknown[]): Promise<unknown> {
    const own = virtual.savepoint
    const outer = enclosingConnection.get()?.savepoint
    const isEnd = own && ENDS.test(text)
    const hasEnded = (): boolean => Boolean(own && !this.savepoints.open.includes(own))
    const isInside = (innermost?: Savepoint): boolean =>
      !innermost || innermost === own || (!isEnd && innermost === outer)

    return this.savepoints.runExclusive(
      (innermost) => isInside(innermost) || hasEnded() || Boolean(!isEnd && innermost?.isShared),
      async () => {
        if (hasEnded()) throw new Error("The statement's transaction has ended")
        if (this.state === "committed") return undefined
        if (this.state === "rolled back") throw rolledBack()
        const client = await this.ensureStarted()
        const { innermost } = this.savepoints
        if (innermost && !isInside(innermost) && !READS.test(text)) innermost.hasOthersWrites = true

        if (isEnd) return this.close(client, virtual, own, text)
        // The isolation level cannot change once the transaction has begun.
        if (SETS_ISOLATION.test(text)) return NO_RESULT
        if (own) return client.query(text, values)
        if (ENDS.test(text)) return NO_RESULT
        return BEGINS.test(text)
          ? this.open(client, virtual)
          : this.runInOwnSavepoint(client, text, values)
      },
    )
  }

  private async open(client: PoolClient, virtual: VirtualConnection): Promise<unknown> {
    const name = this.nextName()
    const result = await client.query(`SAVEPOINT ${name}`)
    virtual.savepoint = { name }
    this.savepoints.open.push(virtual.savepoint)
    return result
  }

  /** If the release fails, the savepoint stays open for the rollback that TypeORM then sends. */
  private async close(
    client: PoolClient,
    virtual: VirtualConnection,
    { name, hasOthersWrites }: Savepoint,
    text: string,
  ): Promise<unknown> {
    if (ROLLS_BACK.test(text)) {
      if (hasOthersWrites) this.hasLostWrites = true
      await client.query(`ROLLBACK TO SAVEPOINT ${name}`)
    }
    const result = await client.query(`RELEASE SAVEPOINT ${name}`)
    this.savepoints.open.pop()
    delete virtual.savepoint
    return result
  }

  /**
   * Runs a statement that is outside any nested transaction. Medusa catches and ignores the
   * failures of some statements, and without the savepoint a failure would abort the request's
   * whole transaction.
   */
  private async runInOwnSavepoint(
    client: PoolClient,
    text: string,
    values?: unknown[],
  ): Promise<unknown> {
    const name = this.nextName()
    await client.query(`SAVEPOINT ${name}`)
    try {
      return await client.query(text, values)
    } catch (error) {
      await client.query(`ROLLBACK TO SAVEPOINT ${name}`).catch(() => (this.hasLostWrites = true))
      throw error
    } finally {
      await client.query(`RELEASE SAVEPOINT ${name}`)
    }
  }

  private nextName(): string {
    return `request_${++this.savepointCount}`
  }

  /**
   * Starts the transaction at the first statement, so that a request holds no connection while its
   * upload arrives.
   */
  private async ensureStarted(): Promise<PoolClient> {
    if (this.client) return this.client
    const slots = (this.slots ??= { releaseSlots: await takeSlots() })
    const client = (this.client = await this.pool.connect())
    await client.query("START TRANSACTION")
    this.slowTimer = setInterval(() => {
      if (this.savepoints.isIdle) widenPoolIfFree(slots, this.pool)
    }, SLOW_MS).unref()
    return client
  }

  private async rollBackNow(): Promise<void> {
    if (this.state !== "open") return
    const failure = await this.client?.query("ROLLBACK").then(ignore, (error: Error) => error)
    this.end("rolled back", failure ?? undefined)
  }

  /** If `failure` is given, the pool discards the connection. */
  private end(state: "committed" | "rolled back", failure?: Error): void {
    this.state = state
    this.savepoints.open.length = 0
    clearInterval(this.slowTimer)
    this.client?.release(failure)
    this.slots?.releaseSlots()
    if (this.slots) narrowPool(this.slots)
    this.client = this.slots = undefined
  }
}
