import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  too_many_favourites: [
    "notAllowed",
    "You can save at most {limit} products. Remove one to save another",
  ],
  too_many_followed_stores: [
    "notAllowed",
    "You can follow at most {limit} stores. Unfollow one to follow another",
  ],
})
