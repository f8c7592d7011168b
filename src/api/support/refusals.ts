// The refusals of uploads and retries, and the answers to errors of the database, the parsers and Stripe.
import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  job_not_given_up: ["notAllowed", "Only a job that has been given up can be deleted"],
  upload_too_large: ["tooLarge", "files: a file is over {limit} bytes"],
  upload_unreadable: ["invalid", "files: {detail}"],
  upload_missing: ["invalid", "files: send one or more as multipart/form-data"],
  idempotency_key_reused: [
    { status: 422, type: "invalid_data", code: "idempotency_key_reused" },
    "This Idempotency-Key has been used for another request",
  ],
  idempotency_answer_not_kept: [
    { status: 409, type: "conflict", code: "idempotency_answer_not_kept" },
    "This request has been carried out already, but its answer cannot be shown again. Check the result before you repeat it",
  ],
  idempotency_key_in_use: [
    { status: 409, type: "conflict", code: "idempotency_key_in_use" },
    "The same request is still being worked on: try again in a moment",
  ],
  request_conflict: [
    { status: 409, type: "conflict", code: "invalid_state_error" },
    "The request conflicted with another request. You may retry the request with the provided Idempotency-Key.",
  ],
  unknown_error: [
    { status: 500, type: "unknown_error", code: "unknown_error" },
    "An unknown error occurred.",
  ],
  service_unavailable: ["unavailable", "The marketplace cannot answer at present: try again"],
  referenced_record_not_found: ["notFound", "A record that the request names was not found"],
  variant_field_taken: ["duplicate", "A variant with this {field} already exists."],
  unique_field_taken: [
    "duplicate",
    "{entity, select, discount {A discount with this code already exists.} invite {An invite with this address already exists.} product {A product with this handle already exists.} store {A store with this handle already exists.} user {A user with this email already exists.} other {A {name} with this key already exists.}}",
    {
      sentence:
        "{entity, select, discount {This code is taken. Choose another.} invite {This address has been invited already.} product {Another product has this web address.} store {Another store has this web address.} user {Another user has this email address.} other {Another record has this value already.}}",
    },
  ],
  table_not_declared_for_staff: ["forbidden", "The table {table} is not declared for staff"],
  query_too_slow: ["invalid", "The request asks for too much at once: narrow it"],
  value_unusable: ["invalid", "The request has a value that cannot be used: {detail}"],
  body_too_large: ["tooLarge", "The body is over {limit} bytes"],
  body_not_json: ["invalid", "The body is not valid JSON"],
  token_invalid: ["invalid", "token is not valid, or has expired"],
  stripe_request_refused: ["notAllowed", "Stripe refused: {detail}"],
  stripe_unavailable: [
    { status: 502, type: "unexpected_state" },
    "Stripe did not answer as it should: try again",
  ],
})
