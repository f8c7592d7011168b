import { defineRefusals } from "../refusals"

export const refusal = defineRefusals({
  field_too_long: ["invalid", "{field} must not be longer than {limit, number} characters"],
  field_too_long_in_total: [
    "invalid",
    "{field} must not be longer than {limit, number} characters together with what is stored",
  ],
  field_too_long_to_index: [
    "invalid",
    "{field} must not be longer than {limit, number} bytes in UTF-8",
  ],
})
