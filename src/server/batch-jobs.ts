import { setTimeout as sleep } from "node:timers/promises"
import { asSystem } from "../access/actor"
import type { Container } from "../services/support/container"

const POLL_MS = 500
const GRACE_MS = 5000

/** Works off batch jobs until it is stopped. A job that is cut off runs again at the next start. */
export function runBatchJobs({ batchRunnerService, logger }: Container): () => Promise<void> {
  let isRunning = true
  const working = asSystem("batch jobs come from every store", async () => {
    while (isRunning) {
      await batchRunnerService.runWaiting().catch((error) => isRunning && logger.error(error))
      await sleep(POLL_MS)
    }
  })
  return () => {
    isRunning = false
    return Promise.race([working, sleep(GRACE_MS)])
  }
}
