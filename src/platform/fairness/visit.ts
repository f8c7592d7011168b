import type { Client } from "pg"
import { Ambient } from "../ambient"
import { invalid, tooMany } from "../errors"
import { LIMITS } from "../settings/limits"
import { isLongerThan, weightOf } from "./json-size"
import type { Lane } from "./lanes"

const MIB = 1024 * 1024

/** Rows take several times their size in memory, so all running reads have a limit together. */
const MOST_IN_PROCESS = 2 * LIMITS.answerBytes
/** An answer can repeat what has been read once, but only a wide one so very often. */
const TOO_LITTLE_TO_SWELL = MIB / 16
let readInProcess = 0

const tooLarge = (): Error =>
  invalid(
    `The answer would be over ${LIMITS.answerBytes / MIB} MiB: ask for fewer records or relations`,
  )

export interface Purpose {
  /** A read changes nothing, so it can be stopped halfway. A job has no answer, and no size. */
  does: "read" | "write" | "job"
  /** Whether the caller chose the relations, or asked for more records than usual. */
  isWide?: boolean
}

/** One request or job in its lane, and what it has cost so far. */
export class Visit {
  readonly does: Purpose["does"]
  readonly isWide: boolean
  isOver = false
  private bytesRead = 0
  private stopped?: Error

  constructor(
    readonly lane: Lane,
    { does, isWide = false }: Purpose,
  ) {
    this.does = does
    this.isWide = isWide
  }

  /** Every further statement fails with this. */
  stop(reason: Error): void {
    this.stopped ??= reason
  }

  end(): void {
    this.count(-this.bytesRead)
    this.isOver = !this.stopped
  }

  assertFits(answer: unknown): void {
    if (!this.isWide && this.bytesRead < TOO_LITTLE_TO_SWELL) return
    if (!isLongerThan(answer, LIMITS.answerBytes)) return
    if (this.does === "read") this.stop(tooLarge())
    throw tooLarge()
  }

  /** Runs a statement, and hangs up on the database once it has sent more than is allowed. */
  async meter<T>(client: Client, statement: () => Promise<T>): Promise<T> {
    if (this.stopped) throw this.stopped
    const { stream } = client.connection
    let bytes = 0
    let refusal: Error | undefined
    const watch = (chunk: Buffer): void => {
      const weight = weightOf(chunk)
      bytes += weight
      // A read keeps all that it has loaded. A write loads the same records many times, and lets them go.
      const more = this.does === "read" ? weight : bytes - this.bytesRead
      if (more > 0 && this.does !== "job" && !this.stopped && !this.isOver)
        refusal ??= this.allow(more)
      if (bytes > MIB && (refusal ?? this.stopped)) stream.destroy(refusal ?? this.stopped)
    }
    stream.on("data", watch)
    try {
      const result = await this.lane.pace.during(statement)
      if (refusal ?? this.stopped) throw refusal ?? this.stopped
      return result
    } catch (error) {
      throw refusal ?? this.stopped ?? error
    } finally {
      stream.off("data", watch)
    }
  }

  private allow(bytes: number): Error | undefined {
    this.count(bytes)
    const isCrowded =
      this.lane.party.bytesRead > LIMITS.answerBytes || readInProcess > MOST_IN_PROCESS
    if (this.bytesRead <= LIMITS.answerBytes && (!isCrowded || this.bytesRead <= MIB))
      return undefined
    const refusal =
      this.bytesRead > LIMITS.answerBytes
        ? tooLarge()
        : tooMany("Too many large answers are being made: try again in a moment")
    this.count(-this.bytesRead)
    if (this.does === "read") this.stop(refusal)
    return refusal
  }

  private count(bytes: number): void {
    this.bytesRead += bytes
    this.lane.party.bytesRead += bytes
    readInProcess += bytes
  }
}

const storage = new Ambient<Visit>()

export const during = <T>(visit: Visit, work: () => T): T => storage.run(visit, work)

/** None in the server's own work, nor in what a request leaves running after its answer. */
export function currentVisit(): Visit | undefined {
  const visit = storage.get()
  return visit?.isOver ? undefined : visit
}
