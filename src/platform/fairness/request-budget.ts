import type { EventEmitter } from "node:events"
import type { Client } from "pg"
import { AsyncContext } from "../async-context"
import { JSON_RECEIVED } from "../database/metered-query"
import { LIMITS } from "../settings/limits"
import { isLongerThan, objectsIn } from "./json-size"
import type { Lane } from "./lanes"
import { isWrite, type Omission, rewriteWithOmission } from "./omission"
import { refusal } from "./refusals"

const MIB = 1024 * 1024

/**
 * Parsed rows take several times their size in memory, so all running requests also share one
 * limit.
 */
const MAX_BYTES_IN_PROCESS = 2 * LIMITS.answerBytes
/**
 * An answer can repeat data that was read only once, but only a wide request can repeat it very
 * often. So the answer to any other request is not measured if the request has read less than this.
 */
const ALWAYS_ALLOWED_BYTES = MIB / 16
/** The approximate memory of one object or array, however short its JSON is. */
const BYTES_PER_OBJECT = 48
let readInProcess = 0

const tooLarge = (): Error => refusal("answer_too_large", { mebibytes: LIMITS.answerBytes / MIB })

/** How much data has been received from the database. */
interface Usage {
  bytes: number
  objects: number
}

const memoryOf = ({ bytes, objects }: Usage): number => bytes + BYTES_PER_OBJECT * objects

export interface BudgetOptions {
  /**
   * A read changes nothing, so it can be stopped halfway. A batch job has no answer, and no size
   * limit.
   */
  operation: "read" | "write" | "job"
  /**
   * A request is wide if the caller chose its fields or relations, or asked for more records than
   * usual.
   */
  isWide?: boolean
}

/** Measures what one request or batch job reads from the database, and enforces the size limits. */
export class RequestBudget {
  readonly operation: BudgetOptions["operation"]
  isWide: boolean
  hasEnded = false
  /**
   * Why a read was stopped: it was "too large" by itself, or "crowded" by the memory that other
   * running requests use.
   */
  refusedAs?: "too large" | "crowded"
  omission?: Omission
  private usage: Usage = { bytes: 0, objects: 0 }
  private readonly limits: Usage
  private stopReason?: Error

  constructor(
    readonly lane: Lane,
    { operation, isWide = false }: BudgetOptions,
  ) {
    this.operation = operation
    this.isWide = isWide
    // Staff get a higher limit than shoppers, because they must be able to refund whatever a
    // shopper could buy.
    const { shopper, staff } = LIMITS.writeFactor
    const factor = operation !== "write" ? 1 : lane.kind.startsWith("shoppers'") ? shopper : staff
    this.limits = { bytes: factor * LIMITS.answerBytes, objects: factor * LIMITS.answerObjects }
  }

  /** Makes every further statement fail with `reason`. */
  stop(reason: Error): void {
    this.stopReason ??= reason
  }

  end(): void {
    this.setUsage({ bytes: 0, objects: 0 })
    this.hasEnded = !this.stopReason
  }

  /**
   * Applies an omission to all further statements. The request also becomes wide, so that lists are
   * loaded separately and no join repeats a long text.
   */
  omit(omission: Omission): void {
    this.omission = omission
    this.isWide = true
  }

  /** Returns the statement to send, which is rewritten if fields are being omitted. */
  statementFor(text: string): string {
    if (!this.omission) return text
    // A write could store a placeholder in place of an omitted field.
    if (isWrite(text)) throw tooLarge()
    return rewriteWithOmission(text, this.omission)
  }

  isTooLarge(answer: unknown, maxBytes: number = LIMITS.answerBytes): boolean {
    return (
      (this.isWide || this.usage.bytes >= ALWAYS_ALLOWED_BYTES) && isLongerThan(answer, maxBytes)
    )
  }

  assertFits(records: unknown): void {
    if (this.isTooLarge(records, this.limits.bytes))
      throw this.refuse(this.limitError("bytes"), "too large")
  }

  /**
   * Runs a statement and measures its result. Closes the connection if a large result goes over the
   * limit.
   */
  async meter<T>(client: Client, statement: () => Promise<T>): Promise<T> {
    if (this.stopReason) throw this.stopReason
    const { stream } = client.connection
    const own: Usage = { bytes: 0, objects: 0 }
    let refused: Error | undefined
    const take = (unit: keyof Usage, amount: number): Error | undefined => {
      own[unit] += amount
      // A read keeps everything that it loads, so its statements add up. A write loads the same
      // records many times and discards them, so only its largest statement counts.
      const total = this.operation === "read" ? this.usage[unit] + amount : own[unit]
      if (
        total > this.usage[unit] &&
        this.operation !== "job" &&
        !this.stopReason &&
        !this.hasEnded
      )
        refused ??= this.recordUsage({ ...this.usage, [unit]: total })
      return refused ?? this.stopReason
    }
    const watchBytes = (chunk: Buffer): void => {
      const error = take("bytes", chunk.length)
      if (error && own.bytes > MIB) stream.destroy(error)
    }
    const watchJson = (json: string): void => {
      // Counting is not worth its time while the statement's bytes cannot hold many objects.
      if (own.bytes + json.length < ALWAYS_ALLOWED_BYTES) return
      const error = take("objects", objectsIn(json))
      if (error) throw error
    }
    const events: EventEmitter = client
    stream.on("data", watchBytes)
    events.on(JSON_RECEIVED, watchJson)
    try {
      const result = await this.lane.throttle.runStatement(statement)
      if (refused ?? this.stopReason) throw refused ?? this.stopReason
      return result
    } catch (error) {
      throw refused ?? this.stopReason ?? error
    } finally {
      stream.off("data", watchBytes)
      events.off(JSON_RECEIVED, watchJson)
    }
  }

  /** Records the new usage, and returns a refusal if the usage is over a limit. */
  private recordUsage(usage: Usage): Error | undefined {
    this.setUsage(usage)
    const memory = memoryOf(usage)
    const tenantMemory = this.lane.tenant.bytesRead
    // A write cannot be retried with less data, so only the memory of the other requests counts
    // against it.
    const exempt = this.operation === "write" ? memory : 0
    const isCrowded =
      tenantMemory > Math.max(memory, LIMITS.answerBytes + exempt) ||
      readInProcess > Math.max(memory, MAX_BYTES_IN_PROCESS + exempt)
    let error: Error | undefined
    if (usage.bytes > this.limits.bytes) error = this.refuse(this.limitError("bytes"), "too large")
    else if (usage.objects > this.limits.objects)
      error = this.refuse(this.limitError("objects"), "too large")
    else if (isCrowded && memory > MIB)
      error = this.refuse(refusal("too_many_large_answers"), "crowded")
    if (error) this.setUsage({ bytes: 0, objects: 0 })
    return error
  }

  private limitError(unit: keyof Usage): Error {
    if (this.operation !== "write") {
      return unit === "bytes"
        ? tooLarge()
        : refusal("answer_has_too_many_objects", { limit: LIMITS.answerObjects })
    }
    const { bytes, objects } = this.limits
    return unit === "bytes"
      ? refusal("change_too_large", { mebibytes: bytes / MIB })
      : refusal("change_has_too_many_objects", { limit: objects })
  }

  private refuse(error: Error, as: RequestBudget["refusedAs"]): Error {
    if (this.operation !== "read" || this.stopReason) return error
    this.refusedAs = as
    this.stop(error)
    return error
  }

  private setUsage(usage: Usage): void {
    const more = memoryOf(usage) - memoryOf(this.usage)
    this.usage = usage
    this.lane.tenant.bytesRead += more
    readInProcess += more
  }
}

const storage = new AsyncContext<RequestBudget>()

export const withBudget = <T>(budget: RequestBudget | undefined, work: () => T): T =>
  storage.run(budget, work)

/**
 * Returns undefined in the server's own work, and in work that a request leaves running after its
 * answer.
 */
export function currentBudget(): RequestBudget | undefined {
  const budget = storage.get()
  return budget?.hasEnded ? undefined : budget
}

/**
 * Runs part of a read request under the limits of a write, with no fields omitted. Use this for
 * work that stores something, or that needs every field.
 */
export async function withWriteLimits<T>(work: () => Promise<T>): Promise<T> {
  const outer = currentBudget()
  if (outer?.operation !== "read") return work()
  const budget = new RequestBudget(outer.lane, { operation: "write" })
  return withBudget(budget, work).finally(() => budget.end())
}
