import { unique } from "./fixtures"

export const failure = (status, type, code, more) => [
  status,
  { error: { type, code, message: code, ...more } },
]
const rejection = (code, more) => failure(400, "invalid_request_error", code, more)

const now = () => Math.floor(Date.now() / 1000)
const PREFIXES = {
  accounts: "acct",
  payment_intents: "pi",
  refunds: "re",
  transfers: "tr",
  webhook_endpoints: "we",
}
const NUMBERS = ["amount", "amount_to_capture"]
const isUncountable = (amount, currency) => /^(bhd|jod|kwd|omr|tnd)$/.test(currency) && amount % 10

/** Stripe's objects and rules, as far as Markethall uses them. */
export class Books {
  objects = new Map()
  /** The platform's available balance, by currency. */
  balance = { usd: 1e12, eur: 1e12, jpy: 1e12, kwd: 1e12 }
  /** Charges in these currencies settle in another, at a rate: `{ gbp: ["usd", 1.25] }`. */
  conversions = {}
  /** "Accounts v1 support", which a new platform has to switch on. */
  allowsAccounts = true
  payoutInterval = "manual"
  /** Shorter than any that is asked for, so that every reader has to page. */
  pageSize = 3

  add(prefix, fields) {
    const object = {
      id: `${prefix}_${this.objects.size + 1}`,
      created: now(),
      metadata: {},
      ...fields,
    }
    this.objects.set(object.id, object)
    return object
  }

  all = (prefix) => [...this.objects.values()].filter(({ id }) => id.startsWith(`${prefix}_`))

  handle(method, [kind, id, action], body) {
    const object = this.objects.get(id)
    if (id && !object) return failure(404, "invalid_request_error", "resource_missing")
    if (method === "GET")
      return [200, object ? this.expand(object, body.expand) : this.read(kind, body)]
    for (const name of NUMBERS) body[name] &&= Number(body[name])
    const given = JSON.parse(JSON.stringify(body))
    const result = this[action ?? (id ? "update" : kind)](given, object)
    return Array.isArray(result) ? result : [200, result]
  }

  expand(object, [path] = []) {
    const [name, ...rest] = path?.split(".") ?? []
    const inner = this.objects.get(object[name])
    return inner ? { ...object, [name]: this.expand(inner, [rest.join(".")]) } : object
  }

  read(kind, { limit: _, created, starting_after, ...filters }) {
    if (kind === "account")
      return { settings: { payouts: { schedule: { interval: this.payoutInterval } } } }
    if (kind === "balance") {
      const available = Object.entries(this.balance).map(([currency, amount]) => ({
        currency,
        amount,
      }))
      return { available, pending: [] }
    }
    const found = this.all(PREFIXES[kind])
      .filter((each) => each.created >= (created?.gte ?? 0))
      .filter((each) => Object.entries(filters).every(([name, value]) => each[name] === value))
      .reverse()
    const rest = found.slice(found.findIndex(({ id }) => id === starting_after) + 1)
    return {
      object: "list",
      has_more: rest.length > this.pageSize,
      data: rest.slice(0, this.pageSize),
    }
  }

  customers = () => this.add("cus")

  accounts({ type, country, metadata, capabilities }) {
    if (!this.allowsAccounts) return rejection("accounts_v1_not_enabled")
    if (capabilities.transfers && !capabilities.card_payments)
      return rejection("platform_not_approved")
    if (country === "CU") return rejection("country_unsupported")
    const state = {
      capabilities: { transfers: "inactive" },
      requirements: { disabled_reason: "requirements.past_due" },
    }
    return this.add("acct", { type, country, metadata, ...state })
  }

  account_links = ({ account }) => ({
    url: `http://stripe.test/${account}`,
    expires_at: now() + 300,
  })
  login_links = (_, { id }) => ({ url: `http://stripe.test/express/${id}` })

  payment_intents(body) {
    if (!this.objects.has(body.customer)) return rejection("resource_missing")
    if (isUncountable(body.amount, body.currency)) return rejection("invalid_amount")
    return this.add("pi", {
      ...body,
      client_secret: unique("secret"),
      status: "requires_payment_method",
      amount_received: 0,
      refunded: 0,
    })
  }

  /** The shopper confirms an intent. A card's hold lasts for `hours`. */
  pay(intent, hours = 7 * 24) {
    const card = { capture_before: now() + hours * 3600 }
    intent.latest_charge = this.add("ch", { payment_method_details: { card } }).id
    intent.status = "requires_capture"
    return intent.capture_method === "automatic" ? this.capture({}, intent) : intent
  }

  unexpected = (payment_intent) => rejection("payment_intent_unexpected_state", { payment_intent })

  update = (body, intent) =>
    intent.status === "requires_payment_method"
      ? Object.assign(intent, body)
      : this.unexpected(intent)

  cancel = (_, intent) =>
    ["succeeded", "canceled", "processing"].includes(intent.status)
      ? this.unexpected(intent)
      : Object.assign(intent, { status: "canceled" })

  capture({ amount_to_capture }, intent) {
    const amount_received = amount_to_capture ?? intent.amount
    if (intent.status !== "requires_capture") return this.unexpected(intent)
    if (amount_received > intent.amount) return rejection("amount_too_large")
    const [currency, rate] = this.conversions[intent.currency] ?? [intent.currency, 1]
    const amount = Math.round(amount_received * rate)
    const { id } = this.add("txn", { amount, currency, fee: 30 + Math.round(amount * 0.03) })
    this.objects.get(intent.latest_charge).balance_transaction = id
    return Object.assign(intent, { status: "succeeded", amount_received })
  }

  refunds({ payment_intent, amount, metadata = {} }) {
    const intent = this.objects.get(payment_intent)
    const { currency } = intent
    if (intent.refunded + amount > intent.amount_received) return rejection("amount_too_large")
    if (isUncountable(amount, currency)) return rejection("invalid_amount")
    intent.refunded += amount
    return this.add("re", { payment_intent, amount, currency, metadata, status: "succeeded" })
  }

  /** The shopper's bank sends a refund back. */
  bounce(refund) {
    this.objects.get(refund.payment_intent).refunded -= refund.amount
    return Object.assign(refund, { status: "failed", failure_reason: "expired_or_canceled_card" })
  }

  transfers(body) {
    if (this.objects.get(body.destination)?.capabilities.transfers !== "active") {
      return rejection("insufficient_capabilities_for_transfer")
    }
    if (body.amount > (this.balance[body.currency] ?? 0)) return rejection("balance_insufficient")
    this.balance[body.currency] -= body.amount
    return this.add("tr", { ...body, amount_reversed: 0 })
  }

  reversals({ amount }, transfer) {
    if (this.objects.get(transfer.destination).isEmpty) return rejection("balance_insufficient")
    if (transfer.amount_reversed + amount > transfer.amount) return rejection("amount_too_large")
    transfer.amount_reversed += amount
    return this.add("trr", { amount })
  }
}
