import { JobType } from "../../platform/outbox/job-type"

/** Issues the invoices and credit notes that an order's payment, refund or cancellation calls for. */
export const issueInvoices = new JobType<{ order_id: string }>("invoice.issue", {
  key: ({ order_id }) => order_id,
  describe: ({ order_id }) => order_id,
  batchSize: 20,
  findsRowsByKey: true,
})
