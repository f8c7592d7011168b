import type { EventEmitter } from "node:events"
import type { Client } from "pg"
import { AsyncContext } from "../async-context"
import { JSON_RECEIVED } from "../database/metered-query"
import { LIMITS } from "../settings/limits"
import { isLongerThan, objectsIn } from "./json-size"
import type { Lane } from "./lanes"
import { isWrite, type Omission, omitting } from "./omission"
import { refusal } from "./refusals"

const MIB = 1024 * 1024

/** Rows take several times their size in memory, so all running reads have a limit together. */
const MOST_IN_PROCESS = 2 * LIMITS.answerBytes
/** An answer can repeat what has been read once, but only a wide one so very often. */
const ALWAYS_ALLOWED_BYTES = MIB / 16
/** About what an object or a list takes in memory, however short its JSON is. */
const BYTES_PER_OBJECT = 48
let readInProcess = 0

const tooLarge = (): Error => refusal("answer_too_large", { mebibytes: LIMITS.answerBytes / MIB })

/** What has come from the database. */
interface Load {
  bytes: number
  objects: number
}

const memoryOf = ({ bytes, objects }: Load): number => bytes + BYTES_PER_OBJECT * objects

export interface Purpose {
  /** A read changes nothing, so it can be stopped halfway. A job has no answer, and no size. */
  does: "read" | "write" | "job"
  /** Whether the caller chose the relations, or asked for more records than usual. */
  isWide?: boolean
}

/** One request or job in its lane, and what it has cost so far. */
export class RequestBudget {
  readonly does: Purpose["does"]
  isWide: boolean
  isOver = false
  /** Set for a read that has been stopped for its size: by itself, or beside the others that are running. */
  refusedAs?: "too large" | "crowded"
  omission?: Omission
  private held: Load = { bytes: 0, objects: 0 }
  private readonly most: Load
  private stopped?: Error

  constructor(
    readonly lane: Lane,
    { does, isWide = false }: Purpose,
  ) {
    this.does = does
    this.isWide = isWide
    // What a shopper has been able to buy, staff must be able to refund.
    const { shopper, staff } = LIMITS.writeFactor
    const factor = does !== "write" ? 1 : lane.kind.startsWith("shoppers'") ? shopper : staff
    this.most = { bytes: factor * LIMITS.answerBytes, objects: factor * LIMITS.answerObjects }
  }

  /** Every further statement fails with this. */
  stop(reason: Error): void {
    this.stopped ??= reason
  }

  end(): void {
    this.hold({ bytes: 0, objects: 0 })
    this.isOver = !this.stopped
  }

  /** From here on its statements leave this out, and load lists apart, so that no join repeats a text. */
  omit(omission: Omission): void {
    this.omission = omission
    this.isWide = true
  }

  /** The statement to send in place of this one. */
  statementFor(text: string): string {
    if (!this.omission) return text
    // It could store what stands in for a field that has been left out.
    if (isWrite(text)) throw tooLarge()
    return omitting(text, this.omission)
  }

  isTooLarge(answer: unknown, most: number = LIMITS.answerBytes): boolean {
    return (this.isWide || this.held.bytes >= ALWAYS_ALLOWED_BYTES) && isLongerThan(answer, most)
  }

  assertFits(records: unknown): void {
    if (this.isTooLarge(records, this.most.bytes))
      throw this.refuse(this.over("bytes"), "too large")
  }

  /** Runs a statement, and hangs up on the database once it has sent more than is allowed. */
  async meter<T>(client: Client, statement: () => Promise<T>): Promise<T> {
    if (this.stopped) throw this.stopped
    const { stream } = client.connection
    const own: Load = { bytes: 0, objects: 0 }
    let refused: Error | undefined
    const take = (unit: keyof Load, amount: number): Error | undefined => {
      own[unit] += amount
      // A read keeps all that it has loaded. A write loads the same records many times, and lets them go.
      const total = this.does === "read" ? this.held[unit] + amount : own[unit]
      if (total > this.held[unit] && this.does !== "job" && !this.stopped && !this.isOver)
        refused ??= this.allow({ ...this.held, [unit]: total })
      return refused ?? this.stopped
    }
    const watchBytes = (chunk: Buffer): void => {
      const error = take("bytes", chunk.length)
      if (error && own.bytes > MIB) stream.destroy(error)
    }
    const watchJson = (json: string): void => {
      const error = take("objects", objectsIn(json))
      if (error) throw error
    }
    const events: EventEmitter = client
    stream.on("data", watchBytes)
    events.on(JSON_RECEIVED, watchJson)
    try {
      const result = await this.lane.throttle.during(statement)
      if (refused ?? this.stopped) throw refused ?? this.stopped
      return result
    } catch (error) {
      throw refused ?? this.stopped ?? error
    } finally {
      stream.off("data", watchBytes)
      events.off(JSON_RECEIVED, watchJson)
    }
  }

  private allow(load: Load): Error | undefined {
    this.hold(load)
    const [memory, { bytesRead: ofParty }] = [memoryOf(load), this.lane.party]
    // A write cannot make do with less, so only what the other requests hold counts against it.
    const exempt = this.does === "write" ? memory : 0
    const isCrowded =
      ofParty > Math.max(memory, LIMITS.answerBytes + exempt) ||
      readInProcess > Math.max(memory, MOST_IN_PROCESS + exempt)
    let error: Error | undefined
    if (load.bytes > this.most.bytes) error = this.refuse(this.over("bytes"), "too large")
    else if (load.objects > this.most.objects)
      error = this.refuse(this.over("objects"), "too large")
    else if (isCrowded && memory > MIB)
      error = this.refuse(refusal("too_many_large_answers"), "crowded")
    if (error) this.hold({ bytes: 0, objects: 0 })
    return error
  }

  private over(unit: keyof Load): Error {
    if (this.does !== "write") {
      return unit === "bytes"
        ? tooLarge()
        : refusal("answer_has_too_many_objects", { limit: LIMITS.answerObjects })
    }
    const { bytes, objects } = this.most
    return unit === "bytes"
      ? refusal("change_too_large", { mebibytes: bytes / MIB })
      : refusal("change_has_too_many_objects", { limit: objects })
  }

  private refuse(error: Error, as: RequestBudget["refusedAs"]): Error {
    if (this.does !== "read" || this.stopped) return error
    this.refusedAs = as
    this.stop(error)
    return error
  }

  private hold(load: Load): void {
    const more = memoryOf(load) - memoryOf(this.held)
    this.held = load
    this.lane.party.bytesRead += more
    readInProcess += more
  }
}

const storage = new AsyncContext<RequestBudget>()

export const during = <T>(budget: RequestBudget | undefined, work: () => T): T =>
  storage.run(budget, work)

/** None in the server's own work, nor in what a request leaves running after its answer. */
export function currentBudget(): RequestBudget | undefined {
  const budget = storage.get()
  return budget?.isOver ? undefined : budget
}

/**
 * For the part of a read that stores something, or that is of no use with fields left out. It runs under
 * a write's limits, and reads every field.
 */
export async function readingWhole<T>(work: () => Promise<T>): Promise<T> {
  const outer = currentBudget()
  if (outer?.does !== "read") return work()
  const budget = new RequestBudget(outer.lane, { does: "write" })
  return during(budget, work).finally(() => budget.end())
}
