import type { EventBusService } from "@medusajs/medusa"
import { JobType } from "../../platform/outbox/job-type"

/** One request can save a store's products several times. The key makes one announcement of those saves. */
export const announceWaiting = new JobType<{ store_id: string }>("approval.announce", {
  key: ({ store_id }) => store_id,
})

export const APPROVAL_HANDLERS = [
  announceWaiting.handledBy(({ store_id }, context, job) =>
    context.atomically(async ({ manager, use }) => {
      await use<EventBusService>("eventBusService").emit("store.products_waiting", { id: store_id })
      await job.complete(manager)
    }),
  ),
]
