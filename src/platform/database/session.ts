import type { Client } from "pg"
import { type Kept, type Result, sendBatch, type Statement, statementOf } from "./batch"
import { IS_SINGLE } from "./prepared-statements"

const NOTHING = { rowCount: null, rows: [] }

/**
 * What one connection has yet to send. The start of a transaction, a change of settings and unawaited
 * writes go with the next statement whose answer somebody waits for. Callers take turns.
 */
export class Session {
  isInTransaction = false
  private waiting: Statement[] = []
  private hasUnawaited = false
  /** Medusa swallows some errors, and PostgreSQL would answer the commit with a silent rollback. */
  private lost?: unknown
  private readonly begin = statementOf("START TRANSACTION", [], { name: "begin" })
  private readonly commit = statementOf("COMMIT", [], { name: "commit" })

  constructor(
    private readonly client: Client,
    /** The driver's own way, which takes any text. */
    private readonly sendAlone: (text: string, values?: unknown[]) => Promise<Result>,
  ) {}

  start(): Result {
    this.isInTransaction = true
    this.waiting.push(this.begin)
    return { command: "START", ...NOTHING }
  }

  /** For settings. If it fails, the statement that it goes with does not run. */
  precede(statement: Statement): void {
    this.waiting.push(statement)
  }

  sendLater(text: string, values?: unknown[], kept?: Kept): Result {
    this.waiting.push(statementOf(text, values, kept))
    this.hasUnawaited = true
    return { command: text.trimStart().slice(0, 6), ...NOTHING }
  }

  async send(text: string, values?: unknown[], kept?: Kept): Promise<Result> {
    if (kept || IS_SINGLE.test(text)) return this.flush(statementOf(text, values, kept))
    if (this.waiting.length) await this.flush()
    return this.sendAlone(text, values)
  }

  /** `text` is a COMMIT, a ROLLBACK, or a ROLLBACK TO a savepoint. */
  async end(text: string): Promise<Result> {
    if (text.startsWith("COMMIT")) {
      if (this.lost) throw this.lost
      this.isInTransaction = false
      return text === this.commit.text ? this.flush(this.commit) : this.send(text)
    }
    const hasBegun = !this.waiting.includes(this.begin)
    Object.assign(this, { waiting: [], hasUnawaited: false, lost: undefined })
    this.isInTransaction &&= text.includes("SAVEPOINT")
    return hasBegun ? this.sendAlone(text) : { command: "ROLLBACK", ...NOTHING }
  }

  private flush(...last: Statement[]): Promise<Result> {
    const { waiting, hasUnawaited } = this
    this.waiting = []
    this.hasUnawaited = false
    const sending = sendBatch(this.client, [...waiting, ...last])
    return hasUnawaited ? sending.catch((error) => Promise.reject((this.lost = error))) : sending
  }
}
