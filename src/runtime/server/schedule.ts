import { createHash } from "node:crypto"
import type { Logger } from "@medusajs/medusa"
import { parseExpression } from "cron-parser"
import PgBoss from "pg-boss"
import { asSystem } from "../../access/actor"
import type { Job } from "../../modules/module"
import type { Context } from "../../platform/context"
import { SetupError } from "../../platform/errors"
import { databaseUrl } from "../../platform/settings/data-dir"

const TICK_MS = 1000
/** A run that was missed during a restart still happens, if it was due within this time. */
const CATCH_UP_MS = 60_000

const hashOf = (text: string): string => createHash("md5").update(text).digest("hex")

/** pg-boss allows only a few kinds of character in a queue's name, so any other name is hashed. */
const queueOf = ({ name }: Job): string => (/^[\w-]{1,60}$/.test(name) ? name : hashOf(name))

/** Returns the latest scheduled time up to now, and the next scheduled time. */
function timesOf({ schedule }: Job, now: number): [last: number, next: number] {
  const options = { tz: "UTC", currentDate: now + 1 }
  return [
    parseExpression(schedule, options).prev().getTime(),
    parseExpression(schedule, options).next().getTime(),
  ]
}

/**
 * Replaces Medusa's scheduler, which needs Redis. Every worker enqueues each run of a job under the
 * same id, so pg-boss accepts the run only once.
 */
export class Scheduler {
  private readonly nextRuns = new Map<Job, number>()
  private boss?: Promise<PgBoss>
  private ticker?: NodeJS.Timeout

  constructor(private readonly context: Context) {}

  async add(job: Job): Promise<void> {
    try {
      timesOf(job, Date.now())
    } catch (error) {
      throw new SetupError(
        `The schedule of ${job.name} cannot be used: ${(error as Error).message}.`,
      )
    }
    if ([...this.nextRuns.keys()].some(({ name }) => name === job.name)) {
      throw new SetupError(`There is a job named ${job.name} already.`)
    }
    this.nextRuns.set(job, 0)
    if (this.ticker) await this.work(job)
  }

  /** The same method as on Medusa's `jobSchedulerService`, which plugins' loaders call. */
  create<T>(
    name: string,
    data: T,
    schedule: string,
    handler: (data: T, name: string) => Promise<void>,
  ): Promise<void> {
    return this.add({ name, schedule, run: () => handler(data, name) })
  }

  /** Starts the scheduler. Returns a function that stops it. */
  async start(): Promise<() => Promise<void>> {
    for (const job of this.nextRuns.keys()) await this.work(job)
    this.ticker = setInterval(
      () => this.queueWhatIsDue().catch((error) => this.log(error)),
      TICK_MS,
    )
    return async () => {
      clearInterval(this.ticker)
      await (await this.boss)?.stop({ timeout: 10_000 })
    }
  }

  private connected(): Promise<PgBoss> {
    const options = {
      connectionString: databaseUrl(),
      max: 2,
      schema: "markethall_jobs",
      schedule: false,
    }
    return (this.boss ??= new PgBoss(options).on("error", (error) => this.log(error)).start())
  }

  private async work(job: Job): Promise<void> {
    const boss = await this.connected()
    const name = queueOf(job)
    await boss.createQueue(name, { name, policy: "short", expireInHours: 6 })
    await boss.work(name, { pollingIntervalSeconds: 1 }, async () => {
      try {
        await asSystem(`the job ${job.name}`, () => job.run(this.context))
      } catch (error) {
        this.log(`The job ${job.name} failed: ${Object(error).stack ?? error}`)
      }
    })
  }

  private async queueWhatIsDue(): Promise<void> {
    const now = Date.now()
    for (const [job, due] of this.nextRuns) {
      if (due > now) continue
      const [last, next] = timesOf(job, now)
      if (due || now - last < CATCH_UP_MS) {
        await (await this.connected()).send(queueOf(job), {}, { id: hashOf(`${job.name} ${last}`) })
      }
      this.nextRuns.set(job, next)
    }
  }

  private log(problem: Error | string): void {
    this.context.use<Logger>("logger").error(String(problem))
  }
}
