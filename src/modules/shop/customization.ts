import type { ComponentType, ReactNode } from "react"
import type { PublicStore } from "../../types/store"
import type { PublicProduct } from "../../types/storefront-catalogue"
import type { Purchase, StoreOrder } from "../../types/storefront-orders"
import type { Basket, Delivery } from "./client/records"
import { languageOf, type Phrase } from "./language"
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

/** What each slot is told. */
export interface SlotProps extends Record<(typeof SLOTS)[number], object> {
  "store.after": { store: PublicStore }
  "product.after": { product: PublicProduct }
  "cart.after": { cart: Basket }
  /** A control that is named `field("x")` becomes `data.x` of the shipping method. `data` is what it holds now. */
  "checkout.shipping-option": {
    option: Delivery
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
  /** For `Intl`, and the pages' `lang`. */
  locale?: string
  words?: Partial<Record<Word, Phrase>>
  slots?: Slots
  pages?: Record<string, ComponentType<never> | undefined>
}

export const custom = {
  language: languageOf("en", {}),
  slots: {} as Slots,
  pages: {} as NonNullable<Customization["pages"]>,
}
