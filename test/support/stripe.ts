import { once } from "node:events"
import http from "node:http"
import { text } from "node:stream/consumers"
import qs from "qs"
import Stripe from "stripe"

const API_KEY = "sk_test_standin"
const SECRETS = { "/stripe/hooks": "whsec_payments", "/stripe/connect-hooks": "whsec_stores" }

const failure = (status, type, code, more) => [
  status,
  { error: { type, code, message: code, ...more } },
]
const rejection = (code, more) => failure(400, "invalid_request_error", code, more)
const SERVER_ERROR = failure(500, "api_error", "server_error")

/** Stripe's objects and rules, as far as Markethall uses them. */
class Books {
  objects = new Map()
  /** The platform's available balance. */
  balance = Infinity

  add(prefix, fields) {
    const object = { id: `${prefix}_${this.objects.size + 1}`, ...fields }
    this.objects.set(object.id, object)
    return object
  }

  all = (prefix) => [...this.objects.values()].filter(({ id }) => id.startsWith(`${prefix}_`))

  handle(method, [kind, id, action], body) {
    const object = this.objects.get(id)
    if (id && !object) return failure(404, "invalid_request_error", "resource_missing")
    if (method === "GET") return [200, object ?? this.transfersLike(body)]
    const amount = body.amount && Number(body.amount)
    const result = this[action ?? (id ? "update" : kind)](
      { ...body, ...(amount && { amount }) },
      object,
    )
    return Array.isArray(result) ? result : [200, result]
  }

  transfersLike({ destination, transfer_group }) {
    const isLike = (each) =>
      each.destination === destination && each.transfer_group === transfer_group
    return { object: "list", has_more: false, data: this.all("tr").filter(isLike) }
  }

  customers = () => this.add("cus")
  update = (body, object) => Object.assign(object, body)
  accounts = ({ type, country, metadata }) =>
    this.add("acct", {
      type,
      country,
      metadata,
      capabilities: { transfers: "inactive" },
      requirements: { disabled_reason: "requirements.past_due" },
    })
  account_links = ({ account }) => ({
    url: `http://stripe.test/${account}`,
    expires_at: Math.floor(Date.now() / 1000) + 300,
  })
  payment_intents = (body) =>
    this.add("pi", { ...body, status: "requires_payment_method", refunded: 0 })

  capture = (_, intent) => this.move(intent, intent.status === "requires_capture", "succeeded")
  cancel = (_, intent) =>
    this.move(intent, !["succeeded", "canceled"].includes(intent.status), "canceled")
  move = (payment_intent, isAllowed, status) =>
    isAllowed
      ? Object.assign(payment_intent, { status })
      : rejection("payment_intent_unexpected_state", { payment_intent })

  refunds({ payment_intent, amount }) {
    const intent = this.objects.get(payment_intent)
    if (intent.status !== "succeeded" || intent.refunded + amount > intent.amount)
      return rejection("amount_too_large")
    intent.refunded += amount
    return this.add("re", { payment_intent, amount })
  }

  transfers(body) {
    if (this.objects.get(body.destination)?.capabilities.transfers !== "active") {
      return rejection("insufficient_capabilities_for_transfer")
    }
    if (body.amount > this.balance) return rejection("balance_insufficient")
    this.balance -= body.amount
    return this.add("tr", { ...body, amount_reversed: 0 })
  }

  reversals({ amount }, transfer) {
    if (transfer.amount_reversed + amount > transfer.amount) return rejection("amount_too_large")
    transfer.amount_reversed += amount
    return this.add("trr", { amount })
  }
}

/**
 * A stand-in for Stripe on loopback. `fail(route, ...faults)` spoils the next calls of a route:
 * "429" and "500" do nothing, while "500 after", "drop" and "hang" do the work and then answer
 * wrongly or not at all. As at Stripe, a key replays its first result, a 500 too.
 */
export async function startStripe() {
  const books = new Books()
  const results = new Map()
  const faults = new Map()

  function execute({ method, headers }, url, payload, fault) {
    if (headers.authorization !== `Bearer ${API_KEY}`)
      return failure(401, "invalid_request_error", "bad_key")
    if (fault === "429") return failure(429, "invalid_request_error", "rate_limit")
    const key = headers["idempotency-key"]
    const first = results.get(key)
    if (first)
      return first.payload === payload
        ? JSON.parse(first.result)
        : failure(400, "idempotency_error", "changed")

    let result =
      fault === "500"
        ? SERVER_ERROR
        : books.handle(
            method,
            url.pathname.split("/").slice(2),
            qs.parse(payload || url.search.slice(1)),
          )
    if (fault === "500 after") result = SERVER_ERROR
    if (key) results.set(key, { payload, result: JSON.stringify(result) })
    return result
  }

  const server = http.createServer(async (request, response) => {
    const url = new URL(request.url, "http://localhost")
    const fault = faults.get(`${request.method} ${url.pathname}`)?.shift()
    const [status, body] = execute(request, url, await text(request), fault)
    if (fault === "drop") request.socket.destroy()
    else if (fault !== "hang")
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")

  return {
    books,
    settings: {
      STRIPE_API_KEY: API_KEY,
      STRIPE_API_URL: `http://127.0.0.1:${server.address().port}`,
      STRIPE_TIMEOUT_SECONDS: "2",
      STRIPE_WEBHOOK_SECRET: SECRETS["/stripe/hooks"],
      STRIPE_CONNECT_WEBHOOK_SECRET: `whsec_platform,${SECRETS["/stripe/connect-hooks"]}`,
    },
    fail: (route, ...kinds) => faults.set(route, kinds),
    /** As happens after a day. */
    forgetKeys: () => results.clear(),
    stop: () => (server.closeAllConnections(), once(server.close(), "close")),

    /** The store's admin follows the onboarding link to its end. Returns the account. */
    async connect(staff) {
      const { link } = await staff.post("/admin/payout-account/onboarding-link")
      const account = books.objects.get(link.url.split("/").at(-1))
      return Object.assign(account, { capabilities: { transfers: "active" }, requirements: {} })
    },

    async notify(
      client,
      type,
      object,
      { path = "/stripe/connect-hooks", secret = SECRETS[path], ...fields } = {},
    ) {
      const payload = JSON.stringify({
        id: books.add("evt").id,
        type,
        livemode: false,
        data: { object },
        ...fields,
      })
      const signature = new Stripe(API_KEY).webhooks.generateTestHeaderString({ payload, secret })
      return (await client.try("POST", path, payload, { "stripe-signature": signature })).status
    },
  }
}
