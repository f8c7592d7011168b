import type { LineItem } from "@medusajs/medusa"
import { Hook } from "../../platform/hook"
import { offerHooks } from "../all-hooks"
import type { LineCommission } from "./models/line-commission"
import type { Part } from "./after-sale/purchases"
import type { Quote } from "./quote/quote"

export type CommissionTerms = Pick<
  LineCommission,
  "rule_id" | "rate" | "fixed_fee" | "base" | "amount"
>

export interface SoldLine {
  /** The purchase's line, with its variant and that variant's product. */
  line: LineItem
  commission: CommissionTerms
}

export interface CommissionFixing {
  currency_code: string
  lines: SoldLine[]
  /** Each shipping method, with its price before tax as `base`, and the lines that it ships. */
  shipping: { base: number; lines: SoldLine[]; commission: number }[]
}

/** An unsplit order counts as the default store's, and is its own parent. */
export interface StoreOrderEvent {
  id: string
  store_id: string
  parent_order_id: string
}

export interface DisputesListing {
  /** `open` asks for open disputes, and `not won` for disputes that are open or lost. */
  readonly which: "open" | "not won"
  /** If set, only the purchases with these ids are of interest. */
  readonly among?: string[]
  /** A handler adds the id of each purchase that has a matching dispute. */
  readonly purchase_ids: string[]
}

/**
 * The hooks that the orders module runs. Whatever is said of a store order also applies to an
 * unsplit order.
 */
export const orderHooks = offerHooks({
  /**
   * A cart is about to become an order. The cart, its stores, its stock and its codes are locked
   * until the checkout ends. Throw `notAllowed` to refuse. The hook runs before the payment is
   * authorized and again afterwards, so a handler should only check and lock, and write in
   * `storeOrderPlaced`.
   */
  checkoutValidating: new Hook<{ cart_id: string; quote: Quote }>(),
  /**
   * Runs at the sale for each store order. Every commission is 0 unless a handler sets it, and is
   * frozen afterwards.
   */
  commissionFixing: new Hook<CommissionFixing>(),
  /** Runs in the checkout for each store order, once it has its lines and its shipping methods. */
  storeOrderPlaced: new Hook<StoreOrderEvent>(),
  /** A store order has been canceled, alone or with its purchase, and no money has moved yet. */
  storeOrderCanceled: new Hook<StoreOrderEvent>(),
  /** Somebody has asked for a refund on a store order or a purchase. Throw to refuse. */
  refundRequested: new Hook<{ id: string }>(),
  /**
   * A store order has been captured, or part of it has been refunded or returned since. `cause` is
   * the refund's id, if there is a refund. The hook runs as the system.
   */
  settlementChanged: new Hook<{ order: Part; cause?: string }>(),
  /**
   * Runs in place of `settlementChanged` when an unsplit order from an earlier release gets its
   * settlements: once for each past capture or refund, whose time is `at`. It runs as the system.
   */
  earlierOrderSettled: new Hook<{ order: Part; cause: string; at: Date }>(),
  /**
   * Asks the payment providers which purchases are disputed. An open dispute holds the stores'
   * earnings, and an open or lost one blocks the gift cards that were bought. The hook runs as the
   * system, and handlers must only read.
   */
  disputesListing: new Hook<DisputesListing>(),
  /**
   * Asks which store orders have an open case, which holds their earnings unless those have been
   * paid out. A handler adds the orders' ids. The hook runs as the system, and handlers must only read.
   */
  casesListing: new Hook<{ readonly order_ids: string[] }>(),
})

type OrderHooks = typeof orderHooks

declare module "../all-hooks" {
  interface AllHooks extends OrderHooks {}
}
