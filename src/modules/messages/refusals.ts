import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  message_needs_store_order: [
    "invalid",
    "This purchase has several store orders: write about one of them",
  ],
  message_on_sample_order: ["notAllowed", "A sample order has no shopper to write to"],
  too_many_messages: [
    "tooMany",
    "That is {limit} messages about this order in a day: wait for an answer",
  ],
})
