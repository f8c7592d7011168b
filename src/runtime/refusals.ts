import { defineRefusals } from "../platform/refusals"

const TIMEOUT = { status: 503, type: "timeout" }

export const refusal = defineRefusals({
  field_type_wrong: ["invalid", "{field} has the wrong type"],
  route_not_found: ["notFound", "No route for {method} {path}"],
  picture_width_unsupported: ["invalid", "width must be one of {widths}"],
  file_link_invalid: ["forbidden", "This link is not valid, or has expired"],
  read_timed_out: [TIMEOUT, "The request took over {seconds} seconds. Try again."],
  write_timed_out: [
    TIMEOUT,
    "The request took over {seconds} seconds. Its change may have been made, or may still be: check before you send it again.",
  ],
  validation_failed: ["invalid", "{detail}"],
})
