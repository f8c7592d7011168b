import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  invoice_per_store_order: ["notAllowed", "Each store order of this purchase has its own invoice"],
  invoice_of_sample_order: ["notAllowed", "A sample order gets no invoice"],
  invoice_of_canceled_order: ["notAllowed", "A canceled order gets no invoice"],
})
