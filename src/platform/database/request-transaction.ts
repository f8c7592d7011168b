import type { Pool, PoolClient } from "pg"
import { AsyncContext } from "../async-context"
import type { Connection, Lease, SharedTransaction, Slots } from "./keyed-write"
import { type Savepoint, SavepointStack } from "./savepoint-stack"
import { narrowPool, takeSlots, widenPoolIfFree } from "./transactions"

const BEGINS = /^\s*(START TRANSACTION|BEGIN)\b[^;]*;?\s*$/i
const ENDS = /^\s*(COMMIT|ROLLBACK)\s*;?\s*$/i
const ROLLS_BACK = /^\s*ROLLBACK/i
const SETS_ISOLATION = /^\s*SET TRANSACTION ISOLATION\b[^;]*$/i
const READS = /^\s*SELECT\b/i
const NO_RESULT = { rowCount: null, rows: [] }

/** A transaction that is older than this, and waits for no statement, makes room for other requests. */
const SLOW_MS = 1000

export type Query = (text: string, values?: unknown[]) => Promise<{ rowCount: number | null }>

/** What TypeORM takes for a connection of its own. */
interface Borrower extends Connection {
  /** Stands for the transaction that is open on it. */
  savepoint?: Savepoint
}

const enclosing = new AsyncContext<Borrower>()

const ignore = (): void => undefined

const rolledBack = (): Error => new Error("The request has failed, and its work has been undone")

/**
 * Runs all of a request's statements in one transaction, so that they commit together or not at all. Each
 * connection that the request asks for is this transaction's, and each transaction on it is a savepoint.
 */
export class RequestTransaction implements SharedTransaction {
  hasExternalEffect = false
  slots?: Slots
  private state: "open" | "committed" | "rolled back" = "open"
  private readonly savepoints = new SavepointStack()
  private savepointCount = 0
  private client?: PoolClient
  private slowTimer?: NodeJS.Timeout
  private hasLostWrites = false

  constructor(private readonly pool: Pool) {}

  /** After a rollback too: what the request has left running must not act without it. */
  get isInUse(): boolean {
    return this.state !== "committed"
  }

  lease(fromPool: () => Promise<Lease>): Lease {
    let own: Promise<Lease> | undefined
    const afterwards: Connection["query"] = async (text, values) =>
      (await (own ??= fromPool()))[0].query(text, values)
    const borrower: Borrower = {
      query: async (text, values) =>
        (await this.run(borrower, text, values)) ?? afterwards(text, values),
      on: ignore,
      removeListener: ignore,
    }
    const release = (error?: Error): void => {
      if (borrower.savepoint) borrower.query("ROLLBACK").catch(ignore)
      own?.then(([, giveBack]) => giveBack(error), ignore)
    }
    return [borrower, release]
  }

  within<T>(connection: Connection, work: () => T): T {
    return enclosing.run(connection, work)
  }

  /**
   * Waits for the request's open transactions, runs `last` and commits. Returns false, and runs
   * nothing, if it has committed before.
   */
  commit(last?: (query: Query) => Promise<void>): Promise<boolean> {
    return this.savepoints.inTurn(
      (innermost) => !innermost,
      async () => {
        if (this.state === "committed") return false
        try {
          if (this.state === "rolled back" || this.hasLostWrites) throw rolledBack()
          await last?.(async (text, values) => (await this.begun()).query(text, values))
          const result = await this.client?.query("COMMIT")
          // PostgreSQL answers so when a statement of the transaction has failed.
          if (result?.command === "ROLLBACK") throw rolledBack()
        } catch (error) {
          await this.undo()
          throw error
        }
        this.end("committed")
        return true
      },
    )
  }

  /** It does not wait for the request's open transactions. After a commit, it does nothing. */
  rollBack(): Promise<void> {
    return this.savepoints.inTurn(
      () => true,
      () => this.undo(),
    )
  }

  /** Undefined if the transaction has committed, so that the statement needs a connection from the pool. */
  private run(borrower: Borrower, text: string, values?: unknown[]): Promise<unknown> {
    const own = borrower.savepoint
    const outer = enclosing.get()?.savepoint
    const isEnd = own && ENDS.test(text)
    const hasEnded = (): boolean => Boolean(own && !this.savepoints.open.includes(own))
    const isInside = (innermost?: Savepoint): boolean =>
      !innermost || innermost === own || (!isEnd && innermost === outer)

    return this.savepoints.inTurn(
      (innermost) => isInside(innermost) || hasEnded() || Boolean(!isEnd && innermost?.isShared),
      async () => {
        if (hasEnded()) throw new Error("The statement's transaction has ended")
        if (this.state === "committed") return undefined
        if (this.state === "rolled back") throw rolledBack()
        const client = await this.begun()
        const { innermost } = this.savepoints
        if (innermost && !isInside(innermost) && !READS.test(text)) innermost.hasOthersWrites = true

        if (isEnd) return this.close(client, borrower, own, text)
        // A transaction's level cannot change once it has begun.
        if (SETS_ISOLATION.test(text)) return NO_RESULT
        if (own) return client.query(text, values)
        if (ENDS.test(text)) return NO_RESULT
        return BEGINS.test(text) ? this.open(client, borrower) : this.alone(client, text, values)
      },
    )
  }

  private async open(client: PoolClient, borrower: Borrower): Promise<unknown> {
    const name = this.nextName()
    const result = await client.query(`SAVEPOINT ${name}`)
    this.savepoints.open.push((borrower.savepoint = { name }))
    return result
  }

  /** If the release fails, the savepoint stays open for the rollback that TypeORM then sends. */
  private async close(
    client: PoolClient,
    borrower: Borrower,
    { name, hasOthersWrites }: Savepoint,
    text: string,
  ): Promise<unknown> {
    if (ROLLS_BACK.test(text)) {
      if (hasOthersWrites) this.hasLostWrites = true
      await client.query(`ROLLBACK TO SAVEPOINT ${name}`)
    }
    const result = await client.query(`RELEASE SAVEPOINT ${name}`)
    this.savepoints.open.pop()
    delete borrower.savepoint
    return result
  }

  /** A statement outside any transaction fails by itself, and Medusa swallows some such failures. */
  private async alone(client: PoolClient, text: string, values?: unknown[]): Promise<unknown> {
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

  /** A request holds nothing before its first statement, as while its files arrive. */
  private async begun(): Promise<PoolClient> {
    if (this.client) return this.client
    const slots = (this.slots ??= { leaveSlots: await takeSlots() })
    const client = (this.client = await this.pool.connect())
    await client.query("START TRANSACTION")
    this.slowTimer = setInterval(() => {
      if (this.savepoints.isIdle) widenPoolIfFree(slots, this.pool)
    }, SLOW_MS).unref()
    return client
  }

  private async undo(): Promise<void> {
    if (this.state !== "open") return
    const failure = await this.client?.query("ROLLBACK").then(ignore, (error: Error) => error)
    this.end("rolled back", failure ?? undefined)
  }

  /** The pool drops a connection that comes back with a failure. */
  private end(state: "committed" | "rolled back", failure?: Error): void {
    this.state = state
    this.savepoints.open.length = 0
    clearInterval(this.slowTimer)
    this.client?.release(failure)
    this.slots?.leaveSlots()
    if (this.slots) narrowPool(this.slots)
    this.client = this.slots = undefined
  }
}
