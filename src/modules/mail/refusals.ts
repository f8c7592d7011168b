import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  mail_not_resendable: ["notAllowed", "Only mail about an order can be sent again"],
})
