import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  feature_incomplete: [
    "invalid",
    "A featured {kind, select, product {product} store {store} other {banner}} needs {field}",
  ],
  feature_ends_before_start: [
    "invalid",
    "ends_at must be after starts_at",
    { sentence: "The end has to be after the start." },
  ],
})
