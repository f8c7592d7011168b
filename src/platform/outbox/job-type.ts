import type { EntityManager } from "typeorm"
import type { Context } from "../context"
import { InsertBuffer } from "../database/insert-buffer"

export interface JobOptions<Payload> {
  /**
   * Returns a deduplication key. Jobs with the same key ask for the same work, so the job that
   * starts replaces all the others, whenever they are due. A job that is enqueued after that start
   * still runs.
   */
  key?(payload: Payload): string
  /**
   * Returns the description that the operator sees. The payload is never shown, because it may hold
   * a secret.
   */
  describe?(payload: Payload): string
  /**
   * A job that has been failing for this many days becomes a dead letter. By default, a job is
   * retried forever.
   */
  giveUpAfterDays?: number
  /** Whether an error makes the job a dead letter at once. */
  isPermanent?(error: Error): boolean
  /**
   * How many jobs a worker claims with one statement. Set this only for a handler that returns
   * quickly.
   */
  batchSize?: number
  /** Set this if the handler finds all of its rows by key. PostgreSQL then plans each statement once. */
  findsRowsByKey?: boolean
}

export interface RunningJob {
  /** The number of this attempt, starting at 1. */
  attempt: number
  /** Deletes the job in the handler's own transaction, so that a crash cannot repeat that transaction. */
  complete(manager: EntityManager): Promise<void>
  /** Deletes the job and enqueues others in one step, so that a crash cannot enqueue them twice. */
  replaceWith<Payload extends object>(type: JobType<Payload>, payloads: Payload[]): Promise<void>
}

/**
 * Runs a job. If the handler throws, the job is retried. If it returns a `Date`, the job runs again
 * at that time.
 */
type Handle<Payload> = (payload: Payload, context: Context, job: RunningJob) => Promise<unknown>

/** A type of job with its handler, as a module or a project declares it. */
export interface JobHandler {
  name: string
  options: JobOptions<never>
  handle: Handle<never>
}

const dueJobs = new InsertBuffer("markethall_outbox", ["type", "key", "payload"])
const delayedJobs = new InsertBuffer("markethall_outbox", ["type", "key", "payload", "due_at"])

/**
 * A type of job in the outbox. A job is enqueued in a transaction, and runs at least once if that
 * transaction commits. The part of the name before the first dot is the job's queue. A worker runs
 * one job of each queue at a time.
 */
export class JobType<Payload extends object> {
  constructor(
    readonly name: string,
    private readonly options: JobOptions<Payload> = {},
  ) {}

  /** Writes the job in the manager's transaction. The payload is stored as JSON. */
  enqueue(
    manager: EntityManager,
    payload: Payload,
    { runAt }: { runAt?: Date } = {},
  ): Promise<void> {
    return runAt
      ? delayedJobs.add(manager, [{ ...this.rowOf(payload), due_at: runAt }])
      : this.enqueueAll(manager, [payload])
  }

  enqueueAll(manager: EntityManager, payloads: Payload[]): Promise<void> {
    return dueJobs.add(
      manager,
      payloads.map((payload) => this.rowOf(payload)),
    )
  }

  handledBy(handle: Handle<Payload>): JobHandler {
    return { name: this.name, options: this.options, handle }
  }

  /** The job's row in the outbox. */
  rowOf(payload: Payload): object {
    return { type: this.name, key: this.options.key?.(payload), payload }
  }
}
