import { formatException } from "@medusajs/medusa/dist/utils/exception-formatter"
import type { Value } from "../../platform/language/values"
import { askedLocale } from "../../platform/locale"
import { KINDS, Refusal } from "../../platform/refusals"
import { LIMITS } from "../../platform/settings/limits"
import { refusal as textRefusal } from "../../platform/text/refusals"
import { translateLibraryError } from "./library-errors"
import { refusal } from "./refusals"

export interface ErrorAnswer {
  status: number
  body: {
    code?: string
    type: string
    message: string
    reason: string
    values: Record<string, Value>
  }
}

/** The union of the fields on the errors of Medusa, PostgreSQL, TypeORM and the body parsers. */
export interface AnyError extends Error {
  type?: string
  code?: string
  status?: number
  table?: string
  detail?: string
}

/** The status and the body fields of an error answer. */
type ErrorDetails = ErrorAnswer["body"] & { status: number }

/**
 * Describes an error whose message Medusa, a library or a project wrote. The error's `type` serves
 * as its reason.
 */
const passedOn = (
  kind: Pick<ErrorDetails, "status" | "type" | "code">,
  message: string,
): ErrorDetails => ({
  ...kind,
  message,
  reason: kind.type,
  values: {},
})

const STATUS_BY_TYPE: Record<string, number> = {
  invalid_data: 400,
  invalid_argument: 400,
  not_allowed: 400,
  unauthorized: 401,
  not_found: 404,
  payment_authorization_error: 422,
  unexpected_state: 500,
  database_error: 500,
}

/**
 * The tables that have one unique field, with that field. Under row-level security, PostgreSQL
 * leaves the key out of a unique violation's message.
 */
const UNIQUE_FIELDS: Record<string, string | undefined> = {
  discount: "code",
  invite: "user",
  product: "handle",
  store: "handle",
  user: "email",
}

/** Indexed fields that Medusa derives from the input, and that can be longer than the input. */
const DERIVED_FIELDS: Record<string, string | undefined> = {
  discount: "code",
  product_category: "handle",
  product_collection: "handle",
}

function fromPostgres(error: AnyError): Refusal | null {
  const { code = "", table = "record" } = error
  // When Medusa creates variants, it keeps only the text of the database's error.
  const [, variantField] = /constraint "UQ_product_variant_(\w+)"/.exec(error.message) ?? []
  if (variantField) return refusal("variant_field_taken", { field: variantField })

  if (code === "23505" && !/^Key \([\w, ]+\)=/.test(error.detail ?? "")) {
    const field = UNIQUE_FIELDS[table]
    const name = field ? undefined : table.replaceAll("_", " ")
    return refusal("unique_field_taken", { entity: table, field, name })
  }
  if (code === "23503" && !/^Key \(\w+\)=\(\w+\) is not present/.test(error.detail ?? "")) {
    return refusal("referenced_record_not_found")
  }
  const closed = code === "42501" && /^permission denied for table (\w+)/.exec(error.message)
  if (closed) return refusal("table_not_declared_for_staff", { table: closed[1] })
  if (code === "42501") return refusal("referenced_record_not_found")
  if (code === "40P01" || code === "55P03") return refusal("request_conflict")
  if (code === "54000" && DERIVED_FIELDS[table]) {
    const field = DERIVED_FIELDS[table]
    return textRefusal("field_too_long_to_index", { field, limit: LIMITS.indexedBytes })
  }
  if (code === "57014") return refusal("query_too_slow")
  return null
}

function fromParser(error: AnyError): ErrorDetails | null {
  if (error.type === "entity.too.large") {
    return refusal("body_too_large", { limit: Object(error).limit ?? LIMITS.bodyBytes })
  }
  if (error.type === "entity.parse.failed") return refusal("body_not_json")
  if (error.status && error.status >= 400 && error.status < 500) {
    return passedOn({ ...KINDS.invalid, status: error.status }, error.message)
  }
  if (["JsonWebTokenError", "TokenExpiredError"].includes(error.name)) {
    return refusal("token_invalid")
  }
  return null
}

/**
 * Stripe's invalid-request errors say what to fix, so their message is passed on. Any other Stripe
 * error counts as an outage.
 */
function fromStripe({ type = "", message }: AnyError): Refusal | null {
  if (!type.startsWith("Stripe")) return null
  return type === "StripeInvalidRequestError"
    ? refusal("stripe_request_refused", { detail: message })
    : refusal("stripe_unavailable")
}

/**
 * PostgreSQL's codes for a value that is out of range or of the wrong type, a failed check
 * constraint, and text too long to index.
 */
const BAD_VALUE = /^(22...|23514|54000)$/

/** TypeORM's messages for a field or relation that cannot be used where the request put it. */
const BAD_PROPERTY = /^(Property "|Relation with property path|Cannot query across)/

const MODULE_MISSING = /^(Inventory is|Stock Locations are) not enabled/

/**
 * The codes and messages with which PostgreSQL, its driver, TypeORM and ioredis report an
 * unreachable server.
 */
const UNREACHABLE_CODE = /^(ECONNREFUSED|ECONNRESET|EPIPE|57P0\d|08...)$/
const UNREACHABLE_MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|Reached the max retries per request|Command timed out)/

function describe(thrown: AnyError): ErrorDetails {
  if (thrown instanceof Refusal) return thrown
  const known = fromStripe(thrown) ?? fromPostgres(thrown) ?? fromParser(thrown)
  if (known) return known
  if (UNREACHABLE_CODE.test(thrown.code ?? "") || UNREACHABLE_MESSAGE.test(thrown.message)) {
    return refusal("service_unavailable")
  }
  if (BAD_VALUE.test(thrown.code ?? "") || BAD_PROPERTY.test(thrown.message)) {
    return refusal("value_unusable", { detail: thrown.message })
  }

  if (MODULE_MISSING.test(thrown.message)) return passedOn(KINDS.notAllowed, thrown.message)

  const { type = "", message, code } = formatException(thrown)
  if (type === "conflict" || /^(Transaction|QueryRunnerAlready)\w+Error$/.test(thrown.name)) {
    return refusal("request_conflict")
  }
  if (type === "duplicate_error") return passedOn(KINDS.duplicate, message)
  return type in STATUS_BY_TYPE
    ? passedOn({ status: STATUS_BY_TYPE[type], type, code }, message)
    : refusal("unknown_error")
}

function sentenceOf(details: ErrorDetails): string {
  if (!(details instanceof Refusal)) return translateLibraryError(details.message)
  const { detail } = details.values
  return details.sentence(
    typeof detail === "string" ? { detail: translateLibraryError(detail) } : {},
  )
}

/**
 * Turns any thrown error into an HTTP status and a body in Medusa's format. If a locale was asked for, the
 * message is written for a person.
 */
export function errorAnswer(thrown: AnyError): ErrorAnswer {
  const details = describe(thrown)
  const { status, code, type, reason, values } = details
  const message = askedLocale() ? sentenceOf(details) : details.message
  return { status, body: { code, type, message, reason, values } }
}
