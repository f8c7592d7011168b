import { once } from "node:events"
import http from "node:http"
import { text } from "node:stream/consumers"
import qs from "qs"
import Stripe from "stripe"
import { Books, failure } from "./stripe-books"

const API_KEY = "sk_test_standin"
const SECRETS = { "/stripe/hooks": "whsec_payments", "/stripe/connect-hooks": "whsec_stores" }

const SERVER_ERROR = failure(500, "api_error", "server_error")

/**
 * A stand-in for Stripe on loopback, which acts by each request's `Stripe-Version`. `fail(route, ...faults)` spoils the next calls of a route:
 * "400", "403", "429" and "500" do nothing, while "500 after", "drop" and "hang" do the work and then answer
 * wrongly or not at all. As at Stripe, a key replays its first result, a 500 too.
 */
export async function startStripe() {
  const books = new Books()
  const results = new Map()
  const faults = new Map()
  let paused
  let calls = 0

  function execute({ method, headers }, url, payload, fault) {
    if (headers.authorization !== `Bearer ${API_KEY}`)
      return failure(401, "invalid_request_error", "bad_key")
    if (fault === "429") return failure(429, "invalid_request_error", "rate_limit")
    if (fault === "403") return failure(403, "invalid_request_error", "account_invalid")
    if (fault === "400") return failure(400, "invalid_request_error", "balance_insufficient")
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
            headers["stripe-version"],
          )
    if (fault === "500 after") result = SERVER_ERROR
    if (key) results.set(key, { payload, result: JSON.stringify(result) })
    return result
  }

  const server = http.createServer(async (request, response) => {
    calls++
    const url = new URL(request.url, "http://localhost")
    const fault = faults.get(`${request.method} ${url.pathname}`)?.shift()
    const [status, body] = execute(request, url, await text(request), fault)
    await paused
    if (fault === "drop") request.socket.destroy()
    else if (fault !== "hang")
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")

  return {
    books,
    settings: {
      STRIPE_API_KEY: API_KEY,
      STRIPE_PUBLISHABLE_KEY: "pk_test_standin",
      STRIPE_API_URL: `http://127.0.0.1:${server.address().port}`,
      STRIPE_TIMEOUT_SECONDS: "2",
      STRIPE_WEBHOOK_SECRET: SECRETS["/stripe/hooks"],
      STRIPE_CONNECT_WEBHOOK_SECRET: `whsec_platform,${SECRETS["/stripe/connect-hooks"]}`,
    },
    fail: (route, ...kinds) => faults.set(route, kinds),
    /** Holds back every answer until `resume`. `count` is how many calls have come since. */
    pause() {
      const before = calls
      let resume
      paused = new Promise((resolve) => (resume = resolve))
      return { resume, count: () => calls - before }
    },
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
        api_version: Stripe.API_VERSION,
        livemode: false,
        data: { object },
        ...fields,
      })
      const signature = new Stripe(API_KEY).webhooks.generateTestHeaderString({ payload, secret })
      return (await client.try("POST", path, payload, { "stripe-signature": signature })).status
    },
  }
}
