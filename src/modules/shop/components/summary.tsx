import type { PropsWithChildren, ReactElement } from "react"
import { sumOf } from "../../../platform/amounts/allocate"
import { settings } from "../../../platform/settings/settings"
import { productOf, type Parcel } from "../cart"
import type { Cart, Item, Totals } from "../client/records"
import { productLink } from "../products"
import { useShop } from "../web/shop"
import type { Word } from "../words"
import { Picture } from "./picture"

interface SumsProps {
  totals: Totals & { refunded_total?: number; gift_card_refunded_total?: number }
  /** The amount that was taken out of the payment before it was captured. */
  canceled?: number
  /** The amount paid. It is shown if an edit or a swap has made it differ from the total. */
  paid?: number
  /** The part of `refunded_total` that has not been paid yet. */
  refundPending?: number
  currency: string
  /** False if the shipping has not been chosen yet. */
  hasShipping?: boolean
}

/**
 * The totals as they are displayed. Medusa's totals are before tax, so if every price includes tax
 * they are converted to match the lines.
 */
function displayedTotals(totals: Totals): Totals & { included?: number | null } {
  const { items, total, tax_total } = totals
  if (!items.every(({ includes_tax }) => includes_tax)) {
    // A cart's `tax_total` includes the tax that gift cards cover, but an order's does not.
    const net = totals.subtotal - totals.discount_total + totals.shipping_total
    const taxLeft = total + totals.gift_card_total - net
    return { ...totals, tax_total: totals.gift_card_total ? taxLeft : tax_total }
  }
  const subtotal = sumOf(items, ({ unit_price, quantity }) => unit_price * quantity)
  const shipping_total = totals.shipping_total + (totals.shipping_tax_total ?? 0)
  const gift_card_total = totals.gift_card_total + totals.gift_card_tax_total
  const discount_total = subtotal + shipping_total - gift_card_total - total
  return {
    ...totals,
    subtotal,
    shipping_total,
    gift_card_total,
    discount_total,
    tax_total: 0,
    included: tax_total,
  }
}

export function Sums({
  totals,
  currency,
  hasShipping = true,
  canceled = 0,
  paid,
  refundPending = 0,
}: SumsProps): ReactElement {
  const { t, money } = useShop()
  const { subtotal, discount_total, shipping_total, tax_total, gift_card_total, total, included } =
    displayedTotals(totals)
  const ifAny = (amount: number | null = 0, sign = 1): string =>
    amount ? money(sign * amount, currency) : ""
  const rows: [Word, string][] = [
    ["sum.subtotal", money(subtotal, currency)],
    ["sum.discount", ifAny(discount_total, -1)],
    ["sum.shipping", ifAny(shipping_total) || t(hasShipping ? "price.free" : "sum.shippingLater")],
    ["sum.tax", ifAny(tax_total)],
    ["sum.giftCards", ifAny(gift_card_total, -1)],
    ["sum.canceled", ifAny(canceled, -1)],
    ["sum.total", money(total - canceled, currency)],
    ["sum.taxIncluded", ifAny(included)],
    ["sum.paid", paid === undefined || paid === total ? "" : money(paid, currency)],
    ["sum.refunded", ifAny((totals.refunded_total ?? 0) - refundPending)],
    ["sum.refundPending", ifAny(refundPending)],
    ["sum.giftCardsRefunded", ifAny(totals.gift_card_refunded_total)],
  ]
  return (
    <dl className="sums">
      {rows.map(
        ([word, text]) =>
          text && (
            <div key={word} className={word === "sum.total" ? "total" : undefined}>
              <dt>{t(word)}</dt>
              <dd>{text}</dd>
            </div>
          ),
      )}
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
  const { title, description, thumbnail, quantity, unit_price } = item
  const product = productOf(item)
  return (
    <li className="item">
      <div className="frame">
        <Picture url={thumbnail} sizes="96px" />
      </div>
      <div>
        <p className="clamp name">
          {product?.handle && settings().shop ? <a href={productLink(product)}>{title}</a> : title}
        </p>
        <p className="muted">
          {[
            description,
            children
              ? quantity > 1 && t("cart.each", { amount: money(unit_price, currency) })
              : `× ${quantity}`,
          ]
            .filter(Boolean)
            .join(" · ")}
        </p>
      </div>
      <b>{money(unit_price * quantity, currency)}</b>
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
}: {
  cart: Cart
  parcels: Parcel[]
  seen: string
}): ReactElement {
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
      <Sums totals={cart} currency={currency} />
      <input type="hidden" name="seen" value={seen} />
    </div>
  )
}
