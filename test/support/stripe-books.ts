import Stripe from "stripe"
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

/** The version that the last release named, and those from which a rule differs. They sort as text. */
export const OLD_VERSION = "2022-11-15"
const DYNAMIC_METHODS = "2023-08-16"
const BASIL = "2025-03-31"
const ALLOWED_METHODS = "2026-07-29"
const ENDIVE = "2026-09-30"

const MINIMUM_CHARGES = { usd: 50, eur: 50, gbp: 30, jpy: 50 }
const METHODS_IN_DASHBOARD = ["card", "link", "klarna"]
/** A few of the countries between which transfers cross borders. */
const CROSS_BORDER = ["US", "GB", "CA", "CH", "DE", "FR", "NL", "NO"]

/** Stripe's objects and rules, as far as Markethall uses them. It follows Stripe's documentation, not our code. */
export class Books {
  objects = new Map()
  /** The platform's available balance, by currency. */
  balance = { usd: 1e12, eur: 1e12, jpy: 1e12, kwd: 1e12 }
  /** Charges in these currencies settle in another, at a rate: `{ gbp: ["usd", 1.25] }`. */
  conversions = {}
  /** "Accounts v1 support", which a new platform has to switch on. */
  allowsAccounts = true
  payoutInterval = "manual"
  /** The platform's own. */
  country = "US"
  /** Intents that are captured or canceled as under `OLD_VERSION`, whatever version asks for it. */
  earlierPayments = new Set()
  /** Every `Stripe-Version` that a request has named. */
  versions = new Set()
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

  handle(method, [kind, id, action], body, version) {
    this.versions.add(version)
    const object = this.objects.get(id)
    if (id && !object) return failure(404, "invalid_request_error", "resource_missing")
    if (method === "GET") {
      const found = object ? this.expand(object, body.expand) : this.read(kind, body)
      return [200, this.render(found, version)]
    }
    for (const name of NUMBERS) body[name] &&= Number(body[name])
    const given = JSON.parse(JSON.stringify(body))
    const result = this[action ?? (id ? "update" : kind)](given, object, version)
    return Array.isArray(result) ? result : [200, this.render(result, version)]
  }

  /** `refunded` is the stand-in's own count, and no field of an intent. */
  render(object, version) {
    if (object.object !== "payment_intent") return object
    return { ...object, refunded: undefined, ...(version < BASIL && { invoice: null }) }
  }

  expand(object, [path] = []) {
    const [name, ...rest] = path?.split(".") ?? []
    const inner = this.objects.get(object[name])
    return inner ? { ...object, [name]: this.expand(inner, [rest.join(".")]) } : object
  }

  read(kind, { limit: _, created, starting_after, ...filters }) {
    if (kind === "account")
      return {
        country: this.country,
        settings: { payouts: { schedule: { interval: this.payoutInterval } } },
      }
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

  accounts({ type, country = this.country, metadata, capabilities }) {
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

  /** The currency that a charge settles in, and the rate. */
  settlementOf = (currency) => this.conversions[currency] ?? [currency, 1]

  /** The minimum is that of the currency in which the charge settles. */
  refusalOfAmount(amount, currency) {
    const [settled, rate] = this.settlementOf(currency)
    if (isUncountable(amount, currency)) return rejection("invalid_amount")
    if (amount > 99_999_999) return rejection("amount_too_large")
    if (amount * rate >= (MINIMUM_CHARGES[settled] ?? 1)) return undefined
    const message = `Amount must be at least ${MINIMUM_CHARGES[settled] / 100} ${settled}`
    return rejection("amount_too_small", { message, param: "amount" })
  }

  payment_intents(body, _, version) {
    const { payment_method_types: named, allowed_payment_method_types: allowed } = body
    if (!this.objects.has(body.customer))
      return rejection("resource_missing", { param: "customer" })
    if (named && version >= ENDIVE) return rejection("payment_method_types_no_longer_supported")
    if (allowed && version < ALLOWED_METHODS) return rejection("parameter_unknown")
    const methods =
      named ?? allowed ?? (version < DYNAMIC_METHODS ? ["card"] : METHODS_IN_DASHBOARD)
    if (methods.includes("giropay")) return rejection("payment_intent_invalid_parameter")
    return (
      this.refusalOfAmount(body.amount, body.currency) ??
      this.add("pi", {
        ...body,
        object: "payment_intent",
        payment_method_types: methods,
        client_secret: unique("secret"),
        status: "requires_payment_method",
        amount_received: 0,
        latest_charge: null,
        refunded: 0,
      })
    )
  }

  /** The shopper confirms an intent. A card's hold lasts for `hours`. */
  pay(intent, hours = 7 * 24) {
    const card = { capture_before: now() + hours * 3600 }
    const charge = {
      payment_intent: intent.id,
      balance_transaction: null,
      payment_method_details: { card },
    }
    intent.latest_charge = this.add("ch", charge).id
    intent.status = "requires_capture"
    return intent.capture_method === "automatic" ? this.capture({}, intent) : intent
  }

  unexpected = (payment_intent) => rejection("payment_intent_unexpected_state", { payment_intent })

  update(body, intent) {
    if (!/^requires_(payment_method|confirmation|action)$/.test(intent.status))
      return this.unexpected(intent)
    return this.refusalOfAmount(body.amount, intent.currency) ?? Object.assign(intent, body)
  }

  isOldWay = (intent, version) => version < BASIL || this.earlierPayments.has(intent.id)

  /** Before basil, what is released of a hold is a Refund, which has no metadata. */
  releaseAsRefund({ id, currency, latest_charge }, amount, balance_transaction = null) {
    const refund = { payment_intent: id, charge: latest_charge, amount, currency }
    this.add("re", { ...refund, balance_transaction, status: "succeeded" })
  }

  cancel(_, intent, version = Stripe.API_VERSION) {
    if (["succeeded", "canceled", "processing"].includes(intent.status))
      return this.unexpected(intent)
    if (intent.status === "requires_capture" && this.isOldWay(intent, version))
      this.releaseAsRefund(intent, intent.amount)
    return Object.assign(intent, { status: "canceled" })
  }

  /** Before basil, the charge's balance transaction is for the whole hold, and a second one reverses the rest. */
  capture({ amount_to_capture }, intent, version = Stripe.API_VERSION) {
    const amount_received = amount_to_capture ?? intent.amount
    if (intent.status !== "requires_capture") return this.unexpected(intent)
    if (amount_received > intent.amount) return rejection("amount_too_large")
    const refusal = this.refusalOfAmount(amount_received, intent.currency)
    if (refusal) return refusal

    const [currency, rate] = this.settlementOf(intent.currency)
    const settle = (charged, fixedFee) => {
      const amount = Math.round(charged * rate)
      const exchange_rate = currency === intent.currency ? null : rate
      const fee = fixedFee + Math.round(amount * 0.03)
      return this.add("txn", { amount, currency, exchange_rate, fee }).id
    }
    const released = this.isOldWay(intent, version) ? intent.amount - amount_received : 0
    this.objects.get(intent.latest_charge).balance_transaction = settle(
      amount_received + released,
      30,
    )
    if (released) this.releaseAsRefund(intent, released, settle(-released, 0))
    return Object.assign(intent, { status: "succeeded", amount_received })
  }

  /** With too little available balance, a refund is pending until `complete` or `bounce`. */
  refunds({ payment_intent, amount, metadata = {} }) {
    const intent = this.objects.get(payment_intent)
    const { currency, latest_charge: charge } = intent
    const isDisputed = this.all("dp").some(
      (each) =>
        each.payment_intent === payment_intent &&
        /^(needs_response|under_review|lost)$/.test(each.status),
    )
    if (intent.status !== "succeeded") return this.unexpected(intent)
    if (isDisputed) return rejection("charge_disputed")
    if (intent.refunded + amount > intent.amount_received) return rejection("amount_too_large")
    if (isUncountable(amount, currency)) return rejection("invalid_amount")
    intent.refunded += amount
    const [settled, rate] = this.settlementOf(currency)
    const state =
      amount * rate > this.balance[settled]
        ? { status: "pending", pending_reason: "insufficient_funds" }
        : { status: "succeeded" }
    return this.add("re", { payment_intent, charge, amount, currency, metadata, ...state })
  }

  /** A pending refund is paid. */
  complete = (refund) => Object.assign(refund, { status: "succeeded", pending_reason: undefined })

  /** The shopper's bank sends a refund back. */
  bounce(refund) {
    this.objects.get(refund.payment_intent).refunded -= refund.amount
    return Object.assign(refund, { status: "failed", failure_reason: "expired_or_canceled_card" })
  }

  transfers(body) {
    const { capabilities, country } = this.objects.get(body.destination) ?? {}
    if (capabilities?.transfers !== "active")
      return rejection("insufficient_capabilities_for_transfer")
    const isAcross = [country, this.country].every((each) => CROSS_BORDER.includes(each))
    if (country !== this.country && !isAcross) return rejection("transfers_not_allowed")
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
