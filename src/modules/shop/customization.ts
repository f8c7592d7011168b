import type { ComponentType, ReactNode } from "react"
import type { PublicStore } from "../../types/store"
import type { PublicProduct } from "../../types/storefront-catalogue"
import type { Purchase, StoreOrder } from "../../types/storefront-orders"
import type { Cart, ShippingOption } from "./client/records"
import { languagesOf, type Phrase } from "./language"
import type { Shop } from "./web/shop"
import type { Word } from "./words"

export const SLOTS = [
  "header.after",
  "footer.before",
  "home.after",
  "store.after",
  "product.after",
  "cart.after",
  "checkout.shipping-option",
  "order.part",
] as const

/** The props that each slot gets. */
export interface SlotProps extends Record<(typeof SLOTS)[number], object> {
  "store.after": { store: PublicStore }
  "product.after": { product: PublicProduct }
  "cart.after": { cart: Cart }
  /**
   * A control that is named `field("x")` sets `data.x` of the shipping method. `data` has the
   * current values.
   */
  "checkout.shipping-option": {
    option: ShippingOption
    field(name: string): string
    data: Record<string, unknown>
  }
  "order.part": { order: Purchase | StoreOrder }
}

export type Slots = {
  [Name in keyof SlotProps]?: (props: SlotProps[Name], shop: Shop) => ReactNode | Promise<ReactNode>
}

/** What a project changes about the shop. */
export interface Customization {
  /** The locale of `words`, which is also the marketplace's until the operator chooses its languages. */
  locale?: string
  words?: Partial<Record<Word, Phrase>>
  slots?: Slots
  pages?: Record<string, ComponentType<never> | undefined>
}

/** The customization in effect. `customize` sets it at startup. */
export const custom = {
  languageIn: languagesOf("en", {}),
  slots: {} as Slots,
  pages: {} as NonNullable<Customization["pages"]>,
}
