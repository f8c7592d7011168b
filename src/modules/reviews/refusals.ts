import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  review_needs_sign_in: ["unauthorized", "Sign in to write a review"],
  review_needs_purchase: [
    "forbidden",
    "You can review a product once you have paid for it and it has been shipped to you, or {days} days have passed",
  ],
  review_by_own_team: ["forbidden", "A store's own team cannot review its products"],
  review_exists: ["duplicate", "You have reviewed this product already"],
})
