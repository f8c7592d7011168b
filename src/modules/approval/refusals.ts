import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  product_status_forbids_decision: [
    "notAllowed",
    "Cannot {action, select, approve {approve} other {reject}} a product that is {status, select, draft {draft} published {published} rejected {rejected} other {{status}}}",
  ],
  product_version_stale: [
    "conflict",
    "The product has changed since you opened it: look at it again",
  ],
})
