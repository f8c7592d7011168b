// Which lines are delivered without a parcel: as soon as they are paid for, and by no store.
import type { LineItem } from "@medusajs/medusa"
import { unitsToFulfil } from "../../../selling/left-to-ship"
import type { Units } from "../after-sale/returns"

export const needsParcel = ({ is_giftcard }: Pick<LineItem, "is_giftcard">): boolean => !is_giftcard

/** The same, as a condition on the row `line`. */
export const NEEDS_PARCEL = "NOT line.is_giftcard"

/** The units that need no parcel, and have been neither delivered nor packed. */
export const undelivered = (lines: LineItem[]): Units[] =>
  lines
    .filter((line) => !needsParcel(line))
    .map((line) => ({ item_id: line.id, quantity: unitsToFulfil(line) }))
    .filter(({ quantity }) => quantity > 0)
