import { defineRefusals } from "../refusals"

export const refusal = defineRefusals({
  too_many_waiting_requests: [
    "tooMany",
    "{limit} of your requests are waiting: send fewer at once",
  ],
  answer_too_large: [
    "invalid",
    "The answer would be over {mebibytes} MiB: ask for fewer records or relations",
  ],
  answer_has_too_many_objects: [
    "invalid",
    "The answer would have over {limit, number} objects and lists: ask for fewer records or relations",
  ],
  too_many_large_answers: [
    "tooMany",
    "Too many large answers are being made: try again in a moment",
  ],
  change_too_large: [
    "invalid",
    "The records of this change hold over {mebibytes} MiB: check whether it was made, and shorten their metadata or descriptions",
  ],
  change_has_too_many_objects: [
    "invalid",
    "The records of this change hold over {limit, number} objects and lists: check whether it was made, and shorten their metadata or descriptions",
  ],
})
