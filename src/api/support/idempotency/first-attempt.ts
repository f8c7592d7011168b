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
import type { HeldAnswer } from "./held-answer"
import type { KeyRecord } from "./key-record"
import { treatmentOf } from "./routes"
import { holdsSecret } from "./secrets"

const ENDING = "a keyed write ends, whoever has sent its answer"

/** The run of a keyed write that has not acted before. It decides what commits with the key's record. */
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
    this.isResumable = treatmentOf(this.req) === "resumes"
    if (this.isResumable) await this.commitEarly()
  }

  async commitEarly(): Promise<void> {
    await this.transaction.commit(this.isResumable ? undefined : (query) => this.save(query))
  }

  allowResuming(): void {
    if (treatmentOf(this.req) === "may resume") this.isResumable = true
  }

  async stopResuming(): Promise<void> {
    if (!this.isResumable) return
    this.isResumable = false
    await this.commitWithRecord()
  }

  /** A success commits with its answer. A failure leaves nothing behind, unless a provider has acted. */
  finish(answer: HeldAnswer): Promise<void> {
    return asSystem(ENDING, () => {
      if (answer.status < 400) return this.commitWithRecord(this.storable(answer))
      return this.transaction.hasExternalEffect ? this.commitEarly() : this.transaction.rollBack()
    })
  }

  abandon(): Promise<void> {
    return asSystem(ENDING, () => this.transaction.rollBack())
  }

  private async commitWithRecord(answer?: HeldAnswer): Promise<void> {
    if (await this.transaction.commit((query) => this.save(query, answer))) return
    const fromPool: Query = async (text, values) => ({
      rowCount: (await managerOf(this.req).query(`${text} RETURNING 1`, values)).length,
    })
    await keyedWrites.run(undefined, () => outsideTransaction(() => this.save(fromPool, answer)))
  }

  private save(query: Query, answer?: HeldAnswer): Promise<void> {
    return this.record.save(query, { fingerprint: this.fingerprint.current(), answer })
  }

  /** With the headers that the route has set, but for its cookies. The guards set theirs anew. */
  private storable({ status, headers, body }: HeldAnswer): HeldAnswer | undefined {
    if (body.length > LIMITS.answerBytes || holdsSecret(this.res, body)) return undefined
    const own = Object.entries(headers).filter(
      ([name, value]) => name !== "set-cookie" && value !== this.guardsHeaders[name],
    )
    return { status, headers: Object.fromEntries(own), body }
  }
}
