import { resource } from "../../access/routes/policy"
import { rethrowWithAdvice } from "../../platform/errors"
import { settings } from "../../platform/settings/settings"
import mail from "../mail"
import type { mailHooks } from "../mail/hooks"
import type { Module, Queue } from "../module"
import money from "../money"
import orders from "../orders"
import type { orderHooks } from "../orders/hooks"
import { checkStripe } from "./doctor"
import { addDisputes } from "./disputes"
import { PROVIDERS } from "./loaders/providers"
import { awaitRefund, PAYMENT_MAIL } from "./mail"
import { STRIPE_HANDLERS } from "./outbox-handlers"
import { stripeOverview } from "./overview"
import { reconcileWithStripe } from "./reconcile-command"
import StripeTaskService from "./services/stripe-task"
import "./audit-sentences"

const QUEUES: Queue[] = [
  { workNext: ({ use }) => use(StripeTaskService).forgetOldEvents(), restMs: 3_600_000 },
]

/** Payments by card and bank methods at Stripe, and payouts to each store's Stripe account. */
const stripe: Module<typeof mailHooks & typeof orderHooks> = {
  folder: __dirname,
  uses: [mail, orders, money],
  paymentProviders: settings().stripe ? PROVIDERS.map(([id]) => id) : [],
  commands: { reconcile: reconcileWithStripe },
  overview: stripeOverview,
  doctor: {
    Stripe: () =>
      settings().stripe
        ? checkStripe().catch(
            rethrowWithAdvice("Check STRIPE_API_KEY, and that this machine can reach Stripe."),
          )
        : "not set: payments and payouts are manual",
  },
  routes: [
    resource(
      "/admin/payout-account",
      { entity: "Store", inStoreView: "read only" },
      {
        storeAdmin: ["POST /onboarding-link", "POST /dashboard-link"],
        superAdmin: ["POST /disconnect"],
      },
    ),
    resource("/admin/payouts", { entity: "Payout" }, { superAdmin: ["POST /:id/reverse"] }),
    resource("/admin/orders/stripe-payments", {}, { superAdmin: ["GET /:order_id"] }),
    resource("/store/stripe", {}, { anyone: ["POST /return"] }),
    resource(
      "/store/orders/:id",
      { ids: { ":id": { exemption: "proven order" } } },
      { anyone: ["GET /pending-refunds"] },
    ),
  ].flat(),
  tables: {
    dispute: "super-admin",
    markethall_stripe_event: "super-admin",
    stripe_refund: "super-admin",
    stripe_transaction: "super-admin",
  },
  outbox: settings().stripe ? STRIPE_HANDLERS : [],
  queues: settings().stripe ? QUEUES : [],
  mail: PAYMENT_MAIL,
  hooks: { letterWriting: awaitRefund, disputesListing: addDisputes },
}

export default stripe
