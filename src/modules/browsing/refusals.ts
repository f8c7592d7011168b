import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  search_filter_not_object: [
    "invalid",
    "filter must be an object, with the filters of /store/search",
  ],
  sales_channel_not_of_key: ["invalid", "sales_channel_id is not one of the publishable key's"],
})
