import { setTimeout as sleep } from "node:timers/promises"
import { asSystem } from "../access/actor"
import type { Container } from "../services/support/container"

const POLL_MS = 500
const GRACE_MS = 5000

/** Works off batch jobs and mail until it is stopped. What is cut off is taken up at the next start. */
export function startWorkers({
  batchRunnerService,
  mailQueueService,
  logger,
}: Container): () => Promise<unknown> {
  let isRunning = true
  const repeat = (work: () => Promise<boolean | void>): Promise<void> =>
    asSystem("the queues hold every store's work", async () => {
      while (isRunning) {
        const hasMore = await work().catch((error) => void (isRunning && logger.error(error)))
        if (!hasMore) await sleep(POLL_MS)
      }
    })

  const working = [
    repeat(() => batchRunnerService.runWaiting()),
    repeat(() => mailQueueService.workNext()),
  ]
  return () => {
    isRunning = false
    return Promise.race([Promise.all(working), sleep(GRACE_MS)])
  }
}
