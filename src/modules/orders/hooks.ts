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
  /** The purchase's, with its variant's product. */
  line: LineItem
  commission: CommissionTerms
}

export interface CommissionFixing {
  currency_code: string
  lines: SoldLine[]
  /** Each method, with its price before tax as `base`, and the lines that it ships. */
  shipping: { base: number; lines: SoldLine[]; commission: number }[]
}

/** An unsplit order counts as the default store's, and is its own parent. */
export interface StoreOrderEvent {
  id: string
  store_id: string
  parent_order_id: string
}

export interface DisputesListing {
  /** `open` ones, or those that are open or lost. */
  readonly which: "open" | "not won"
  /** If it is set, no other purchases are asked about. */
  readonly among?: string[]
  /** Add the id of each purchase that has such a dispute. */
  readonly purchase_ids: string[]
}

/** The hooks that orders run. What is said of a store order holds for an unsplit order too. */
export const orderHooks = offerHooks({
  /**
   * A cart is about to become an order: it, its stores, its stock and its codes are locked, and stay
   * so. Throw `notAllowed` to refuse. It runs before the payment is authorized and again after, so it
   * checks and locks, and leaves the writing to `storeOrderPlaced`.
   */
  checkoutValidating: new Hook<{ cart_id: string; quote: Quote }>(),
  /** At the sale, for each store order. Every commission is 0 until a handler sets it, and is then frozen. */
  commissionFixing: new Hook<CommissionFixing>(),
  /** In the checkout, for each store order, once it has its lines and its shipping methods. */
  storeOrderPlaced: new Hook<StoreOrderEvent>(),
  /** A store order has been canceled, alone or with its purchase, and no money has moved yet. */
  storeOrderCanceled: new Hook<StoreOrderEvent>(),
  /** Somebody asks for money to go back on a store order or a purchase. Throw to refuse. */
  refundRequested: new Hook<{ id: string }>(),
  /**
   * A store order has been captured, or something of it has gone back since. `cause` is the refund's
   * id where there is one. It runs as the system.
   */
  settlementChanged: new Hook<{ order: Part; cause?: string }>(),
  /**
   * In place of `settlementChanged`, for each step in the past of an unsplit order from an earlier
   * release, when it gets its settlements. `at` is the time of that step. It runs as the system.
   */
  earlierOrderSettled: new Hook<{ order: Part; cause: string; at: Date }>(),
  /**
   * Asks the payment providers which purchases are disputed. An open dispute holds the stores' earnings,
   * and one that is not won blocks the gift cards that were bought. It runs as the system, and only reads.
   */
  disputesListing: new Hook<DisputesListing>(),
})

type OrderHooks = typeof orderHooks

declare module "../all-hooks" {
  interface AllHooks extends OrderHooks {}
}
