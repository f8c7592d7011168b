import { MedusaError } from "medusa-core-utils"
import { recognizeEnglish } from "./english-texts"
import { defineMessages, Translator } from "./language/catalogue"
import { formats } from "./language/formats"
import type { Arguments, Value } from "./language/values"

/** The HTTP status and Medusa's `type` of each kind of refusal. */
export const KINDS = {
  /** The request is malformed. */
  invalid: { status: 400, type: MedusaError.Types.INVALID_DATA },
  /** The request is well formed, but the state of its record rules it out. */
  notAllowed: { status: 400, type: MedusaError.Types.NOT_ALLOWED },
  unauthorized: { status: 401, type: MedusaError.Types.UNAUTHORIZED },
  forbidden: { status: 403, type: MedusaError.Types.NOT_ALLOWED },
  notFound: { status: 404, type: MedusaError.Types.NOT_FOUND },
  /** The record has changed since the caller read it. */
  conflict: { status: 409, type: MedusaError.Types.CONFLICT },
  tooLarge: { status: 413, type: MedusaError.Types.INVALID_DATA },
  duplicate: {
    status: 422,
    type: MedusaError.Types.DUPLICATE_ERROR,
    code: "invalid_request_error",
  },
  tooMany: { status: 429, type: "too_many_requests" },
  unavailable: { status: 503, type: "unavailable" },
} satisfies Record<string, Kind>

interface Kind {
  status: number
  type: string
  code?: string
}

/** A refusal as a person reads it, for a message that has the API's terms or raw values. */
interface Wording {
  /** In ICU syntax. It takes the same values as the message. */
  sentence: string
  /** The values that are amounts in `currency_code`. The sentence gets them formatted. */
  amounts?: readonly string[]
  /** The values that are days, such as "2027-01-10". The sentence gets them formatted. */
  days?: readonly string[]
}

/** A refusal's kind, and its English message in ICU syntax. */
type Definition = readonly [kind: keyof typeof KINDS | Kind, message: string, wording?: Wording]

/**
 * An error whose answer has a stable code, `reason`, and the `values` that its message was
 * formatted with.
 */
export class Refusal extends MedusaError {
  readonly status: number

  constructor(
    { status, type, code }: Kind,
    message: string,
    readonly reason: string,
    readonly values: Record<string, Value> = {},
    /** Writes the message for a person, in the current locale. `translated` replaces some of the values. */
    readonly sentence: (translated?: Record<string, Value>) => string = () => message,
  ) {
    super(type, message, code)
    // Medusa's class is compiled to ES5, so its constructor returns a plain `Error`.
    Object.setPrototypeOf(this, Refusal.prototype)
    this.status = status
  }
}

/** Every refusal that has been defined, by its reason. */
export const allRefusals = new Map<string, Kind & { message: string }>()

function formatted(
  values: Record<string, Value> = {},
  { amounts = [], days = [] }: Partial<Wording> = {},
): Record<string, Value> {
  const money = (name: string): string =>
    formats.money(Number(values[name]), String(values.currency_code))
  return Object.fromEntries([
    ...Object.entries(values),
    ...amounts.map((name) => [name, money(name)]),
    ...days.map((name) => [name, formats.date(String(values[name]))]),
  ])
}

/**
 * Adds refusals to the message catalogue, and returns a function that creates a refusal from its
 * reason.
 */
export function defineRefusals<const Definitions extends Record<string, Definition>>(
  definitions: Definitions,
): <Reason extends keyof Definitions & string>(
  reason: Reason,
  ...values: Arguments<Definitions[Reason][1]>
) => Refusal {
  const entries = Object.entries(definitions)
  const t = defineMessages(
    "refusal",
    Object.fromEntries(
      entries.map(([reason, [, message, wording]]) => [reason, wording?.sentence ?? message]),
    ),
  )
  const messages = new Translator(
    "en",
    Object.fromEntries(entries.map(([reason, [, message]]) => [reason, message])),
  )
  const kindOf = ([kind]: Definition): Kind => (typeof kind === "string" ? KINDS[kind] : kind)
  for (const [reason, definition] of entries) {
    allRefusals.set(reason, { ...kindOf(definition), message: definition[1] })
    // A refusal's message may be stored, for example as the reason why a payout waits.
    if (!definition[1].includes("{")) recognizeEnglish(`refusal.${reason}`, definition[1])
  }
  return (reason, ...[values]) => {
    const definition = definitions[reason]
    const sentence = (translated = {}): string =>
      t(reason, { ...formatted(values, definition[2]), ...translated })
    return new Refusal(kindOf(definition), messages.text(reason, values), reason, values, sentence)
  }
}
