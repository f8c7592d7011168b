import { setTimeout as sleep } from "node:timers/promises"
import type { Logger } from "@medusajs/medusa"
import { asSystem } from "../../access/actor"
import type { Context } from "../../platform/context"
import { settings } from "../../platform/settings/settings"
import type BatchRunnerService from "../../services/batch-runner"
import type MailQueueService from "../../services/mail-queue"
import type StagedJobService from "../../services/staged-job"
import type StripeTaskService from "../../services/stripe-task"
import { trimChanges } from "../../storefront/change-feed"

const POLL_MS = 500
const TRIM_MS = 60_000
const AFTER_FAULT_MS = 3000
const GRACE_MS = 5000

/** Works off the queues until it is stopped. What is cut off is taken up by the next worker. */
export function startWorkers(context: Context): () => Promise<unknown> {
  const stopping = new AbortController()
  const { signal } = stopping
  const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => {})
  const repeat = (work: () => Promise<boolean | void>, restMs = POLL_MS): Promise<void> =>
    asSystem("the queues hold every store's work", async () => {
      while (!signal.aborted) {
        try {
          if (!(await work())) await pause(restMs)
        } catch (error) {
          if (!signal.aborted) context.use<Logger>("logger").error((error as Error).message)
          await pause(AFTER_FAULT_MS)
        }
      }
    })
  const working = [
    repeat(() => context.use<BatchRunnerService>("batchRunnerService").runRound()),
    repeat(() => context.use<MailQueueService>("mailQueueService").workNext()),
    repeat(() => context.use<StagedJobService>("stagedJobService").handOn()),
    repeat(() => trimChanges((sql) => context.manager.query(sql)), TRIM_MS),
    ...(settings().stripe
      ? [
          repeat(() => context.use<StripeTaskService>("stripeTaskService").workNext()),
          repeat(() => context.use<StripeTaskService>("stripeTaskService").trim(), 60 * TRIM_MS),
        ]
      : []),
  ]
  return () => {
    stopping.abort()
    return Promise.race([Promise.all(working), sleep(GRACE_MS)])
  }
}
