import type { OutgoingHttpHeaders } from "node:http"
import type { Request, Response } from "express"
import type { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver"
import { asSystem } from "../../../access/actor"
import { type KeyedWrite, keyedWrites } from "../../../platform/database/keyed-write"
import { type Query, RequestTransaction } from "../../../platform/database/request-transaction"
import { outsideTransaction } from "../../../platform/database/transactions"
import { LIMITS } from "../../../platform/settings/limits"
import { managerOf } from "../request"
import type { Fingerprint } from "./fingerprint"
import type { BufferedAnswer } from "./buffered-answer"
import type { KeyRecord } from "./key-record"
import { keyHandlingOf } from "./routes"
import { holdsSecret } from "./secrets"

const SYSTEM_REASON = "a keyed write ends, whoever has sent its answer"

/**
 * The first run of a keyed write. This class decides what commits together with the record of the
 * idempotency key.
 */
export class FirstAttempt implements KeyedWrite {
  readonly transaction: RequestTransaction
  /** Whether a retry can safely run again after a part of the work has been committed. */
  private isResumable = false
  private readonly guardsHeaders: OutgoingHttpHeaders

  constructor(
    private readonly req: Request,
    private readonly res: Response,
    private readonly record: KeyRecord,
    private readonly fingerprint: Fingerprint,
  ) {
    const { master } = managerOf(req).connection.driver as PostgresDriver
    this.transaction = new RequestTransaction(master)
    this.guardsHeaders = res.getHeaders()
  }

  async begin(): Promise<void> {
    this.isResumable = keyHandlingOf(this.req) === "resumes"
    if (this.isResumable) await this.commitEarly()
  }

  async commitEarly(): Promise<void> {
    await this.transaction.commit(this.isResumable ? undefined : (query) => this.save(query))
  }

  allowResuming(): void {
    if (keyHandlingOf(this.req) === "may resume") this.isResumable = true
  }

  async stopResuming(): Promise<void> {
    if (!this.isResumable) return
    this.isResumable = false
    await this.commitWithRecord()
  }

  /**
   * Commits a success together with its answer. Rolls back a failure, unless a provider has already
   * acted.
   */
  finish(answer: BufferedAnswer): Promise<void> {
    return asSystem(SYSTEM_REASON, () => {
      if (answer.status < 400) return this.commitWithRecord(this.storable(answer))
      return this.transaction.hasExternalEffect ? this.commitEarly() : this.transaction.rollBack()
    })
  }

  abandon(): Promise<void> {
    return asSystem(SYSTEM_REASON, () => this.transaction.rollBack())
  }

  private async commitWithRecord(answer?: BufferedAnswer): Promise<void> {
    if (await this.transaction.commit((query) => this.save(query, answer))) return
    const fromPool: Query = async (text, values) => ({
      rowCount: (await managerOf(this.req).query(`${text} RETURNING 1`, values)).length,
    })
    await keyedWrites.run(undefined, () => outsideTransaction(() => this.save(fromPool, answer)))
  }

  private save(query: Query, answer?: BufferedAnswer): Promise<void> {
    return this.record.save(query, { fingerprint: this.fingerprint.current(), answer })
  }

  /**
   * Returns the answer to store, or undefined if the answer is too large or holds a secret. Cookies
   * are left out, and so are the guards' headers, which the guards set again on a replay.
   */
  private storable({ status, headers, body }: BufferedAnswer): BufferedAnswer | undefined {
    if (body.length > LIMITS.answerBytes || holdsSecret(this.res, body)) return undefined
    const own = Object.entries(headers).filter(
      ([name, value]) => name !== "set-cookie" && value !== this.guardsHeaders[name],
    )
    return { status, headers: Object.fromEntries(own), body }
  }
}
