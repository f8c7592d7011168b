import type { ReactElement } from "react"
import type { Parcel } from "../cart"
import type { Cart } from "../client/records"
import { AddressLines } from "../components/address"
import { News, Notice } from "../components/basics"
import { AppliedCodes } from "../components/codes"
import { Form } from "../components/form"
import { OrderSummary } from "../components/summary"
import { useShop } from "../web/shop"

interface PaymentProps {
  cart: Cart
  parcels: Parcel[]
  /** The client secret of the payment intent. */
  secret: string
  seen: string
  /** Notices about what has left the cart. */
  news?: string[]
}

export function PaymentPage(props: PaymentProps): ReactElement {
  const { t, money, currency, marketplace, locale } = useShop()
  const { cart, secret, news = [] } = props
  const setup = {
    key: marketplace.stripe_publishable_key,
    color: marketplace.strong_color,
    locale,
    email: cart.email,
    unconfirmed: t("error.unconfirmed"),
  }
  return (
    <>
      <h1>{t("pay.title")}</h1>
      <News news={news} />
      <Form name="check" id="payment" className="columns" data-setup={JSON.stringify(setup)}>
        <section className="panel">
          <input type="hidden" name="secret" value={secret} />
          <div id="card-form" />
          <p id="card-problem" className="notice problem" role="alert" hidden>
            {t("pay.needsScript")}
          </p>
          <noscript>
            <Notice kind="warning">{t("pay.needsScript")}</Notice>
          </noscript>
          <button className="button" disabled>
            {t("pay.button", { total: money(cart.total, currency) })}
          </button>
          <a className="button quiet" href="/checkout">
            {t("pay.back")}
          </a>
        </section>
        <section className="panel aside">
          <OrderSummary {...props}>
            <AppliedCodes cart={cart} isFixed />
          </OrderSummary>
          {cart.shipping_address && <AddressLines address={cart.shipping_address} />}
        </section>
      </Form>
    </>
  )
}
