import { SetupError } from "../../platform/errors"
import { settings } from "../../platform/settings/settings"
import { allOf, stripe, unlessRefused } from "./client"

/** What some endpoint of the marketplace has to listen to. One of the names in a list is enough. */
const EVENTS = [
  ["payment_intent.amount_capturable_updated"],
  ["payment_intent.succeeded"],
  ["payment_intent.canceled"],
  ["charge.refunded", "refund.created"],
  ["charge.refund.updated", "refund.failed", "refund.updated"],
  ["charge.dispute.created"],
  ["charge.dispute.closed"],
  ["transfer.reversed"],
  ["account.updated"],
]

/** A restricted key may not read everything. What it cannot read is not checked. */
export async function checkStripe(): Promise<string> {
  const { publicUrl, production, stripe: config } = settings()
  await stripe().balance.retrieve()
  const account = await stripe().accounts.retrieveCurrent().catch(unlessRefused)
  const endpoints = await allOf(stripe().webhookEndpoints.list({ limit: 100 })).catch(unlessRefused)
  const heard = endpoints
    ?.filter(({ url, status }) => url.startsWith(`${publicUrl}/stripe/`) && status === "enabled")
    .flatMap(({ enabled_events }) => enabled_events)
  const unheard = EVENTS.filter(
    (names) => heard && ![...names, "*"].some((name) => heard.includes(name)),
  )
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
    unheard.length &&
      `let an endpoint under ${publicUrl}/stripe/ listen to ${unheard.map(([name]) => name).join(", ")}`,
  ].filter(Boolean)
  if (faults.length) throw new SetupError(`The key works, but ${faults.join("; ")}.`)
  return isLive || !production ? "the key works" : "the key works, and is one of test mode"
}
