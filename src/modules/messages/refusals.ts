import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  message_needs_store_order: [
    "invalid",
    "This purchase has several store orders: write about one of them",
  ],
  message_on_sample_order: ["notAllowed", "A sample order has no shopper to write to"],
  photo_not_a_photo: [
    "invalid",
    "This file is not a photo. Send a JPEG, PNG, WebP or HEIC picture",
  ],
  photo_unknown: [
    "invalid",
    "A photo has not been uploaded for this order, or has been sent already",
  ],
  too_many_photos: ["notAllowed", "You can send at most {limit} photos about one order"],
  too_many_messages: [
    "tooMany",
    "That is {limit} messages about this order in a day: wait for an answer",
  ],
})
