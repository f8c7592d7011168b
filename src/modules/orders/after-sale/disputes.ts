import { asSystem } from "../../../access/actor"
import type { Context } from "../../../platform/context"
import { type DisputesListing, orderHooks } from "../hooks"

/** The ids of the purchases whose payment is disputed at its provider. */
export async function disputedPurchases(
  context: Context,
  filter: Omit<DisputesListing, "purchase_ids">,
): Promise<string[]> {
  const purchase_ids: string[] = []
  await asSystem("disputes are the marketplace's", () =>
    orderHooks.disputesListing.runIn(context, { ...filter, purchase_ids }),
  )
  return purchase_ids
}
