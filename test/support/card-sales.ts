import { sql } from "./database"
import { eventually } from "./fixtures"
import { writtenMail } from "./mail"
import { startMarketplace } from "./money"
import { markethall } from "./process"
import { complete, linesOfX, newCart, twoSellers } from "./shopping"
import { startStripe } from "./stripe"
import { OLD_VERSION } from "./stripe-books"

export const BY_CARD = { payment_providers: ["stripe"] }

/** A marketplace with Stripe's stand-in, and 10% commission. */
export async function startCardMarket(settings = {}) {
  const stripe = await startStripe()
  const market = await startMarketplace({ ...stripe.settings, ...settings })
  const { admin, client, env, server } = market
  await admin.post("/admin/commission-rules", { rate: 10 })
  const intentOf = ({ payment_session }) => stripe.books.objects.get(payment_session.data.id)

  /** A cart whose shopper has paid. */
  async function authorized(region, lines, hours) {
    const cart = await newCart(region, lines, { client })
    return { cart, intent: stripe.books.pay(intentOf(cart), hours) }
  }

  return {
    ...{ ...market, stripe, intentOf, authorized },
    stop: () => Promise.all([server.stop(), stripe.stop()]),
    tell: (type, object) => stripe.notify(client, type, object, { path: "/stripe/hooks" }),
    /** What an endpoint of the old version is sent after a partial capture or a canceled hold. */
    tellTheOldWay: ({ id, latest_charge }) =>
      stripe.notify(
        client,
        "charge.refunded",
        { id: latest_charge, payment_intent: id },
        { path: "/stripe/hooks", api_version: OLD_VERSION },
      ),
    reconcileWithStripe: () => markethall(["reconcile", "--stripe"], env).finished,
    mailTo: (email, subject) => writtenMail(server.dataDir, email, subject),
    overview: async () => (await admin.get("/admin/overview")).overview,

    /** Makes the tasks that have failed due, and waits until all are done. */
    settled: () =>
      eventually(async () => {
        const open =
          "queue = 'stripe' AND due_at IS NOT NULL AND (due_at < now() + interval '30 s' OR error IS NOT NULL)"
        await sql(
          "UPDATE markethall_outbox SET due_at = now(), error = NULL WHERE queue = 'stripe' AND error IS NOT NULL AND due_at IS NOT NULL",
          [],
          env.DATABASE_URL,
        )
        return !(await sql(`SELECT 1 FROM markethall_outbox WHERE ${open}`, [], env.DATABASE_URL))
          .length
      }),

    /** Cart X, bought: 2750 is A's and 4070 is B's. */
    async cardSale({ hours, ...region } = {}) {
      const shop = await twoSellers(admin, { ...BY_CARD, ...region })
      const { cart, intent } = await authorized(shop.region, linesOfX(shop), hours)
      const purchase = (await complete(cart, client)).body.data
      const [ofA, ofB] = [shop.a, shop.b].map(({ id }) =>
        purchase.children.find(({ store_id }) => store_id === id),
      )
      return { ...shop, intent, purchase, ofA, ofB }
    },
  }
}
