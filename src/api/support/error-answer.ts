import { formatException } from "@medusajs/medusa/dist/utils/exception-formatter"
import { isRefusal } from "../../platform/errors"
import { LIMITS } from "../../platform/settings/limits"
import { TOO_LONG_TO_INDEX } from "../../platform/text/lengths"

export interface ErrorAnswer {
  status: number
  body: { type: string; message: string; code?: string }
}

/** The fields that the errors of Medusa, PostgreSQL, TypeORM and the body parsers have between them. */
export interface AnyError extends Error {
  type?: string
  code?: string
  status?: number
  table?: string
  detail?: string
}

const answer = (status: number, type: string, message: string, code?: string): ErrorAnswer => ({
  status,
  body: { code, type, message },
})

const badInput = (message: string, status = 400): ErrorAnswer =>
  answer(status, "invalid_data", message)

const duplicate = (message: string): ErrorAnswer =>
  answer(422, "duplicate_error", message, "invalid_request_error")

const CONFLICT = answer(
  409,
  "conflict",
  "The request conflicted with another request. You may retry the request with the provided Idempotency-Key.",
  "invalid_state_error",
)

const UNKNOWN = answer(500, "unknown_error", "An unknown error occurred.", "unknown_error")
const UNSEEN = answer(404, "not_found", "A record that the request names was not found")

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

/** PostgreSQL leaves the values out of its messages while row-level policies apply. */
const UNIQUE_FIELDS: Record<string, string> = {
  discount: "code",
  invite: "address",
  product: "handle",
  store: "handle",
  user: "email",
}

/** Indexed text that Medusa makes from what was typed, and that can come out longer. */
const DERIVED_FIELDS: Record<string, string | undefined> = {
  discount: "code",
  product_category: "handle",
  product_collection: "handle",
}

function fromPostgres(error: AnyError): ErrorAnswer | null {
  const { code = "", table = "record" } = error
  // When Medusa creates variants, it keeps only the text of the database's error.
  const [, variantField] = /constraint "UQ_product_variant_(\w+)"/.exec(error.message) ?? []
  if (variantField) return duplicate(`A variant with this ${variantField} already exists.`)

  if (code === "23505" && !/^Key \([\w, ]+\)=/.test(error.detail ?? "")) {
    const field = UNIQUE_FIELDS[table] ?? "key"
    return duplicate(`A ${table.replaceAll("_", " ")} with this ${field} already exists.`)
  }
  if (code === "23503" && !/^Key \(\w+\)=\(\w+\) is not present/.test(error.detail ?? "")) {
    return UNSEEN
  }
  const closed = code === "42501" && /^permission denied for table (\w+)/.exec(error.message)
  if (closed) return answer(403, "not_allowed", `The table ${closed[1]} is not declared for staff`)
  if (code === "42501") return UNSEEN
  if (code === "40P01" || code === "55P03") return CONFLICT
  if (code === "54000" && DERIVED_FIELDS[table])
    return badInput(`${DERIVED_FIELDS[table]} ${TOO_LONG_TO_INDEX}`)
  if (code === "57014") return badInput("The request asks for too much at once: narrow it")
  return null
}

function fromParser(error: AnyError): ErrorAnswer | null {
  if (error.type === "entity.too.large") {
    return badInput(`The body is over ${Object(error).limit ?? LIMITS.bodyBytes} bytes`, 413)
  }
  if (error.type === "entity.parse.failed") return badInput("The body is not valid JSON")
  if (error.status && error.status >= 400 && error.status < 500) {
    return badInput(error.message, error.status)
  }
  if (["JsonWebTokenError", "TokenExpiredError"].includes(error.name)) {
    return badInput("token is not valid, or has expired")
  }
  return null
}

/** Stripe's refusals say what to mend. Anything else from it is a fault on the way there. */
function fromStripe({ type = "", message }: AnyError): ErrorAnswer | null {
  if (!type.startsWith("Stripe")) return null
  return type === "StripeInvalidRequestError"
    ? answer(400, "not_allowed", `Stripe refused: ${message}`)
    : answer(502, "unexpected_state", "Stripe did not answer as it should: try again")
}

/** Values out of range or of the wrong kind, broken constraints, and text too long to index. */
const BAD_VALUE = /^(22...|23514|54000)$/

/** How TypeORM says that a field or relation cannot be used where the request put it. */
const BAD_PROPERTY = /^(Property "|Relation with property path|Cannot query across)/

const MODULE_MISSING = /^(Inventory is|Stock Locations are) not enabled/

/** How PostgreSQL, its driver, TypeORM and ioredis say that their server is away. */
const AWAY_CODE = /^(ECONNREFUSED|ECONNRESET|EPIPE|57P0\d|08...)$/
const AWAY =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|Reached the max retries per request|Command timed out)/

export function errorAnswer(thrown: AnyError): ErrorAnswer {
  if (isRefusal(thrown)) return answer(thrown.status, thrown.type, thrown.message, thrown.code)
  const known = fromStripe(thrown) ?? fromPostgres(thrown) ?? fromParser(thrown)
  if (known) return known
  if (AWAY_CODE.test(thrown.code ?? "") || AWAY.test(thrown.message)) {
    return answer(503, "unavailable", "The marketplace cannot answer at present: try again")
  }
  if (BAD_VALUE.test(thrown.code ?? "") || BAD_PROPERTY.test(thrown.message)) {
    return badInput(`The request has a value that cannot be used: ${thrown.message}`)
  }

  if (MODULE_MISSING.test(thrown.message)) return answer(400, "not_allowed", thrown.message)

  const { type = "", message, code } = formatException(thrown)
  if (type === "conflict" || /^(Transaction|QueryRunnerAlready)\w+Error$/.test(thrown.name)) {
    return CONFLICT
  }
  if (type === "duplicate_error") return duplicate(message)
  return type in STATUS_BY_TYPE ? answer(STATUS_BY_TYPE[type], type, message, code) : UNKNOWN
}
