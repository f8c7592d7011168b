import type { PropsWithChildren, ReactElement } from "react"
import { shownVariantName } from "../../../platform/language/variant-names"
import { settings } from "../../../platform/settings/settings"
import { variantPictureOf } from "../../../selling/variant-picture"
import { lineAmount, summarize, type Basket } from "../../orders/summary/summary"
import { productOf, type Parcel } from "../cart"
import type { Cart, Item } from "../client/records"
import { productLink } from "../products"
import { useShop } from "../web/shop"
import { Picture } from "./picture"

interface SumsProps {
  basket: Basket
  /** The part of `refunded_total` that has not been paid yet. */
  refundPending?: number
  currency: string
  /** False if some of the shipping has not been chosen yet. */
  hasShipping?: boolean
}

export function Sums({
  basket,
  currency,
  hasShipping = true,
  refundPending,
}: SumsProps): ReactElement {
  const { t, money } = useShop()
  const { rows, total, notes } = summarize(basket, refundPending)
  const shippingText = (amount: number): string => {
    if (!amount) return t(hasShipping ? "price.free" : "sum.shippingLater")
    return hasShipping
      ? money(amount, currency)
      : t("price.from", { amount: money(amount, currency) })
  }
  return (
    <dl className="sums">
      {[...rows, { name: "total" as const, amount: total }, ...notes].map(({ name, amount }) => (
        <div key={name} className={`sum-${name}${name === "total" ? " total" : ""}`}>
          <dt>{t(`sum.${name}`)}</dt>
          <dd aria-live={name === "total" ? "polite" : undefined}>
            {name === "shipping" ? shippingText(amount) : money(amount, currency)}
          </dd>
        </div>
      ))}
    </dl>
  )
}

/** One line of a cart or an order. */
export function ItemRow({
  item,
  currency,
  children,
}: PropsWithChildren<{ item: Item; currency: string }>): ReactElement {
  const { t, money } = useShop()
  const { title, description, variant, thumbnail, quantity, unit_price } = item
  const product = productOf(item)
  return (
    <li className="item" id={item.id}>
      <div className="frame">
        <Picture url={(variant && variantPictureOf(variant)) ?? thumbnail} sizes="96px" />
      </div>
      <div>
        <p className="clamp name" dir="auto">
          {product?.handle && settings().shop ? <a href={productLink(product)}>{title}</a> : title}
        </p>
        <p className="muted variant" dir="auto">
          {[
            shownVariantName(description, title),
            children
              ? quantity > 1 && t("cart.each", { amount: money(unit_price, currency) })
              : `× ${quantity}`,
          ]
            .filter(Boolean)
            .join(" · ")}
        </p>
      </div>
      <b>{money(lineAmount(item), currency)}</b>
      {children && <div className="controls">{children}</div>}
    </li>
  )
}

/**
 * The summary of what is about to be bought. The hidden field `seen` tells the server which figures
 * the shopper agreed to.
 */
export function OrderSummary({
  cart,
  parcels,
  seen,
  children,
}: PropsWithChildren<{ cart: Cart; parcels: Parcel[]; seen: string }>): ReactElement {
  const { t, currency } = useShop()
  return (
    <div id="summary">
      <header className="row spread">
        <h2>{t("sum.title")}</h2>
        <a href="/cart">{t("checkout.editCart")}</a>
      </header>
      <ul className="compact">
        {parcels
          .flatMap(({ items }) => items)
          .map((item) => (
            <ItemRow key={item.id} item={item} currency={currency} />
          ))}
      </ul>
      {children}
      <Sums basket={cart} currency={currency} />
      <input type="hidden" name="seen" value={seen} />
    </div>
  )
}
