import { setMaxListeners } from "node:events"
import { setTimeout as sleep } from "node:timers/promises"
import type { Logger } from "@medusajs/medusa"
import { asSystem } from "../../access/actor"
import type { Queue } from "../../modules/module"
import type { Context } from "../../platform/context"
import { jobQueues } from "../../platform/outbox/handlers"
import { runNextJobs } from "../../platform/outbox/run"

const POLL_MS = 500
const ERROR_BACKOFF_MS = 3000
const GRACE_MS = 5000

/**
 * Starts the loops that process the outbox and the modules' queues. Returns a function that stops
 * them. The next worker resumes any work that was interrupted.
 */
export function startWorkers(context: Context, queues: Queue[]): () => Promise<unknown> {
  const stopping = new AbortController()
  const { signal } = stopping
  // Each loop listens for the signal while it rests.
  setMaxListeners(0, signal)
  const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => {})
  const repeat = (work: () => Promise<boolean | void>, restMs = POLL_MS): Promise<void> =>
    asSystem("the queues hold every store's work", async () => {
      while (!signal.aborted) {
        try {
          if (!(await work())) await pause(restMs)
        } catch (error) {
          if (!signal.aborted) context.use<Logger>("logger").error((error as Error).message)
          await pause(ERROR_BACKOFF_MS)
        }
      }
    })
  const working = [
    ...jobQueues().map((queue) => repeat(() => runNextJobs(context, queue))),
    ...queues.map(({ workNext, restMs }) => repeat(() => workNext(context), restMs)),
  ]
  return () => {
    stopping.abort()
    return Promise.race([Promise.all(working), sleep(GRACE_MS)])
  }
}
