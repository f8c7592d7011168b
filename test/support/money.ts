import { shopper, superAdmin } from "./client"
import { migratedDatabase } from "./database"
import { markethall, startServer } from "./process"
import { buy } from "./shopping"

/** A marketplace of its own, since rules and payout runs reach every store. Nothing is on hold. */
export async function startMarketplace(settings = {}) {
  const env = {
    DATABASE_URL: settings.DATABASE_URL ?? (await migratedDatabase()),
    PAYOUT_HOLD_DAYS: "0",
    ...settings,
  }
  const server = await startServer(env)
  const admin = await superAdmin(server.url)
  const client = shopper(server.url)
  return {
    env,
    server,
    admin,
    client,
    reconcile: () => markethall(["reconcile"], env).finished,
    async sell(region, lines, options) {
      const purchase = await buy(region, lines, { ...options, client })
      await admin.post(`/admin/orders/${purchase.id}/capture`)
      return purchase
    },
  }
}

/** Pending, available, in transit and paid. */
export async function balanceOf({ staff }, code = "usd") {
  const balance = (await staff.get("/admin/balance")).balances.find(
    (each) => each.currency_code === code,
  )
  return ["pending", "available", "in_transit", "paid"].map((name) => balance?.[name] ?? 0)
}

export async function entriesOf({ staff }, query = "") {
  const { entries } = await staff.get(`/admin/ledger?order=created_at&${query}`)
  return entries.map(({ type, amount }) => [type, amount])
}

export const credit = (admin, { id }, amount, currency_code = "usd") =>
  admin.post("/admin/ledger/adjustments", {
    store_id: id,
    amount,
    currency_code,
    reason: "Opening balance",
  })

export const payoutsOf = async ({ staff }) =>
  (await staff.get("/admin/payouts?order=created_at")).payouts
