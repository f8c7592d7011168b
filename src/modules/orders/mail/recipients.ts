import type { Order } from "@medusajs/medusa"
import type { Context } from "../../../platform/context"
import type { Audience } from "../../../platform/letters"
import { teamOf } from "../../../services/support/recipients"

/** The staff of an order's store, or the super-admins for the marketplace's own goods. */
export const sellersOf = (context: Context, { store, store_id }: Order): Promise<Audience> =>
  teamOf(context, store?.is_default ? null : store_id)
