import { setTimeout as sleep } from "node:timers/promises"
import { Gauge, type Registry } from "prom-client"
import { asSystem } from "../../access/actor"
import type { Context } from "../../platform/context"
import { countJobs } from "../../platform/outbox/jobs"

const TIMEOUT_MS = 2000

/**
 * Returns a function that updates the outbox's metrics. While the database is unreachable, those
 * metrics are left out.
 */
export function outboxMetrics(register: Registry, context: () => Context): () => Promise<void> {
  const shape = { labelNames: ["type", "state"], registers: [register] }
  const jobs = new Gauge({
    name: "markethall_outbox_jobs",
    help: "How many background jobs are not done",
    ...shape,
  })
  const overdue = new Gauge({
    name: "markethall_outbox_overdue_seconds",
    help: "For how long the oldest of them has been due",
    ...shape,
  })
  return async () => {
    const counting = asSystem("the metrics", async () => countJobs(context().manager))
    const counts = await Promise.race([counting, sleep(TIMEOUT_MS, [], { ref: false })]).catch(
      () => [],
    )
    jobs.reset()
    overdue.reset()
    for (const { type, state, count, overdue_seconds } of counts) {
      jobs.set({ type, state }, count)
      overdue.set({ type, state }, overdue_seconds)
    }
  }
}
