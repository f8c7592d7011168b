import { JobType } from "../../platform/outbox/job-type"

/** Decides again which reviews of a purchase count, after a refund or a return. */
export const recountReviews = new JobType<{ order_id: string }>("review.recount", {
  key: ({ order_id }) => order_id,
})
