import type Stripe from "stripe"
import { SetupError } from "../../platform/errors"
import { settings } from "../../platform/settings/settings"
import { allOf, stripe, ignoreRefusal } from "./client"

/**
 * The events that the endpoint for the platform's own account has to listen to. Any one name of
 * each list is enough.
 */
const PLATFORM_EVENTS = [
  ["payment_intent.amount_capturable_updated"],
  ["payment_intent.succeeded"],
  ["payment_intent.canceled"],
  ["charge.refunded", "refund.created"],
  // These also report a failure, whereas `refund.failed` does not report that a pending refund has
  // been paid.
  ["refund.updated", "charge.refund.updated"],
  ["charge.dispute.created"],
  ["charge.dispute.updated"],
  ["charge.dispute.closed"],
  ["transfer.created"],
  ["transfer.reversed"],
]

/** The events that the endpoint for connected accounts has to listen to. */
const STORE_EVENTS = [
  ["account.updated"],
  ["capability.updated"],
  ["account.application.deauthorized"],
  ["account.external_account.created"],
]

function missingEventsAt(endpoints: Stripe.WebhookEndpoint[], events: string[][]): string {
  const heard = endpoints.flatMap(({ enabled_events }) => enabled_events)
  return events
    .filter((names) => ![...names, "*"].some((name) => heard.includes(name)))
    .map(([name]) => name)
    .join(", ")
}

/**
 * Finds the events that no endpoint listens to. An endpoint for connected accounts has an
 * `application`, which is null for the platform's own.
 */
function faultsOfEndpoints(endpoints: Stripe.WebhookEndpoint[]): string[] {
  const base = `${settings().publicUrl}/stripe/`
  const ours = endpoints.filter(
    ({ url, status }) =>
      status === "enabled" &&
      [`${base}hooks`, `${base}connect-hooks`].includes(url.replace(/\/?(\?.*)?$/, "")),
  )
  const ofPlatform = missingEventsAt(
    ours.filter(({ application }) => !application),
    PLATFORM_EVENTS,
  )
  const ofStores = missingEventsAt(
    ours.filter(({ application }) => application !== null),
    STORE_EVENTS,
  )
  return [
    ofPlatform && `let an endpoint under ${base} listen to ${ofPlatform}`,
    ofStores && `let an endpoint for connected accounts listen to ${ofStores}`,
  ]
}

/** The `doctor` check of Stripe. Whatever a restricted key may not read is skipped. */
export async function checkStripe(): Promise<string> {
  const { publicUrl, production, stripe: config } = settings()
  await stripe().balance.retrieve()
  const account = await stripe().accounts.retrieveCurrent().catch(ignoreRefusal)
  const endpoints = await allOf(stripe().webhookEndpoints.list({ limit: 100 })).catch(ignoreRefusal)
  const isLive = config?.apiKey.includes("_live_")
  const schedule = account?.settings?.payouts?.schedule?.interval

  const faults = [
    !config?.connectWebhookSecrets.length && "set STRIPE_CONNECT_WEBHOOK_SECRET",
    settings().shop &&
      !config?.publishableKey &&
      "set STRIPE_PUBLISHABLE_KEY, without which the shop takes no cards",
    isLive && !publicUrl.startsWith("https:") && "give PUBLIC_URL an https address",
    schedule &&
      schedule !== "manual" &&
      "set your own payouts at Stripe to manual, or they empty the balance that stores are paid from",
    ...(endpoints ? faultsOfEndpoints(endpoints) : []),
  ].filter(Boolean)
  if (faults.length) throw new SetupError(`The key works, but ${faults.join("; ")}.`)
  const works = isLive || !production ? "the key works" : "the key works, and is one of test mode"
  return endpoints
    ? works
    : `${works}. It may not read webhook endpoints, so check their events yourself`
}
