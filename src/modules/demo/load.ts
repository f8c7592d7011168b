import type { User } from "@medusajs/medusa"
import { asSystem } from "../../access/actor"
import type { Context } from "../../platform/context"
import { SetupError } from "../../platform/errors"
import { persistentSecret, readDataFile } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"
import type { StaffLogin } from "../module"
import { CatalogueLoader } from "./catalogue"
import { readDemo } from "./data"
import { payOut, playPurchase } from "./purchases"
import { translateDemo } from "./translations"

const PASSWORD_FILE = "demo-password"
const PURPOSE = "the demo spans stores"

export function isMarketplaceEmpty({ manager }: Context): Promise<boolean> {
  return asSystem(PURPOSE, async () => {
    const found = await manager.query(`
      SELECT 1 FROM store WHERE NOT is_default UNION SELECT 1 FROM region UNION SELECT 1 FROM product`)
    return found.length === 0
  })
}

export async function loadDemo(context: Context): Promise<void> {
  if (!(await isMarketplaceEmpty(context))) {
    throw new SetupError("The demo goes only into a database with no stores, regions or products.")
  }
  const password = settings().production ? undefined : persistentSecret(PASSWORD_FILE, 6)
  const demo = readDemo()
  await asSystem(PURPOSE, async () => {
    await context.atomically(async (inside) => {
      await new CatalogueLoader(inside, password).load(demo)
      await translateDemo(inside)
    })
    const [first, ...later] = demo.purchases
    await playPurchase(context, first)
    await payOut(context)
    for (const purchase of later) await playPurchase(context, purchase)
    // The demo's email addresses belong to nobody, so its queued mail is deleted.
    await context.manager.query(
      `DELETE FROM markethall_outbox
       WHERE queue = 'mail' AND payload ->> 'event' ~ '^(order|store_order|payout|review|invoice)\\.'`,
    )
  })
}

/** The logins of the demo stores' admins, if this marketplace has them. */
export async function demoStaff({ manager }: Context): Promise<StaffLogin[]> {
  const password = readDataFile(PASSWORD_FILE)
  if (!password || settings().production) return []
  const where = readDemo().stores.map(({ admin }) => ({ email: admin }))
  const users = await asSystem(PURPOSE, () =>
    manager.find<User>("User", { where, relations: { store: true }, order: { id: "ASC" } }),
  )
  return users.flatMap(({ store, email }) =>
    store ? [{ storeId: store.id, storeName: store.name, email, password }] : [],
  )
}
