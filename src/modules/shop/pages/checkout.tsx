import type { ReactElement } from "react"
import { methodFor, problemsIn, type Parcel } from "../cart"
import type { Account, Cart, PostalAddress } from "../client/records"
import { route } from "../client/store-api"
import { AddressFields } from "../components/address"
import { Notice } from "../components/basics"
import { ProcessingTime } from "../components/cards"
import { Choice, EmailField, Form } from "../components/form"
import { Slot } from "../components/slot"
import { OrderSummary } from "../components/summary"
import { dataField, dataIn, hasBillingAddress } from "../web/input"
import { useShop } from "../web/shop"

type Provider = "manual" | "stripe" | `stripe-${"ideal" | "bancontact" | "blik" | "przelewy24"}`

export interface CheckoutProps {
  cart: Cart
  parcels: Parcel[]
  news: string[]
  account?: Account
  /** The address that the form starts with. */
  address?: PostalAddress | null
  /** The account's addresses in the cart's region. */
  saved: Account["shipping_addresses"]
  providers: Provider[]
  seen: string
}

function ShippingChoice({ parcel, cart }: { parcel: Parcel; cart: Cart }): ReactElement {
  const { t, money, currency, form } = useShop()
  const method = methodFor(parcel, cart)
  const dataOf = (id: string): Record<string, unknown> => ({
    ...(method?.shipping_option_id === id && method.data),
    ...dataIn(form, id),
  })
  return (
    <fieldset>
      <legend>
        {parcel.seller} <ProcessingTime store={parcel.store} />
      </legend>
      {parcel.options.map((option) => (
        <div key={option.id} className="option">
          <Choice
            name={`shipping.${parcel.id}`}
            value={option.id}
            ignoresSubmitted={
              !parcel.options.some(({ id }) => id === form[`shipping.${parcel.id}`])
            }
            isDefault={method?.shipping_option_id === option.id}
            required
          >
            <span>{option.name}</span>
            <b>{option.amount ? money(option.amount, currency) : t("price.free")}</b>
          </Choice>
          <Slot
            name="checkout.shipping-option"
            id={option.id}
            option={option}
            field={(name) => dataField(option.id, name)}
            data={dataOf(option.id)}
          />
        </div>
      ))}
    </fieldset>
  )
}

function PaymentChoice({ cart, providers }: CheckoutProps): ReactElement {
  const { t, marketplace } = useShop()
  if (!cart.total) return <p>{t("checkout.nothingDue")}</p>
  if (!providers.length) return <Notice kind="warning">{t("checkout.noPayment")}</Notice>
  const chosen = providers.find((id) => id === cart.payment_session?.provider_id) ?? providers[0]
  return (
    <fieldset>
      <legend className="hidden">{t("checkout.payment")}</legend>
      {providers.map((id) => (
        <Choice key={id} name="provider" value={id} isDefault={id === chosen}>
          <span>
            {t(`pay.${id}`)}
            {id === "manual" && (
              <small className="lines">
                {marketplace.payment_instructions ?? t("pay.noInstructions")}
              </small>
            )}
          </span>
        </Choice>
      ))}
    </fieldset>
  )
}

function Addresses({ cart, address, saved }: CheckoutProps): ReactElement {
  const { t, form } = useShop()
  const billing =
    cart.billing_address?.address_1 === cart.shipping_address?.address_1
      ? undefined
      : cart.billing_address
  return (
    <>
      {saved.length > 1 && (
        <p className="row">
          {saved.map(({ id, address_1, city }) => (
            <a key={id} href={route`/checkout?address=${id}`}>
              {t("checkout.useAddress", { address: `${address_1}, ${city}` })}
            </a>
          ))}
        </p>
      )}
      <div className="fields">
        <AddressFields address={address} regions={[cart.region]} />
      </div>
      <details className="folded" open={hasBillingAddress({ form }) || Boolean(billing?.address_1)}>
        <summary>{t("checkout.otherBilling")}</summary>
        <div className="fields">
          <AddressFields address={billing} regions={[cart.region]} isBilling />
        </div>
      </details>
    </>
  )
}

export function CheckoutPage(props: CheckoutProps): ReactElement {
  const { t, marketplace, problem } = useShop()
  const { cart, parcels, news, account, providers } = props
  const shipped = parcels.filter(({ options }) => options.length)
  const obstacles = problemsIn(parcels).filter((text) => !problem?.includes(text))
  const canPayHere = !cart.total || providers.includes("manual")
  const canPayNext = cart.total > 0 && providers.some((id) => id !== "manual")
  return (
    <>
      <h1>{t("checkout.title")}</h1>
      {obstacles.map((text) => (
        <Notice key={text} kind="problem">
          {text} <a href="/cart">{t("checkout.editCart")}</a>
        </Notice>
      ))}
      <div id="news">
        {news.map((text) => (
          <Notice key={text} kind="warning">
            {text}
          </Notice>
        ))}
      </div>
      <Form action="/checkout" className="columns checkout">
        <div className="stack">
          <section className="panel">
            <h2>{t("checkout.contact")}</h2>
            {!account && (
              <p className="muted">
                {t("checkout.guest")}{" "}
                <a href="/account/sign-in?back=%2Fcheckout">{t("nav.signIn")}</a>
              </p>
            )}
            <EmailField email={account?.email ?? cart.email} readOnly={Boolean(account)} />
          </section>
          <section className="panel">
            <h2>{t("checkout.address")}</h2>
            <Addresses {...props} />
          </section>
          {parcels.some(({ store, options }) => store ?? options.length) && (
            <section className="panel" id="shipping">
              <h2>{t("checkout.shipping")}</h2>
              {parcels.map(
                ({ id, options, store }) =>
                  store &&
                  !options.length && (
                    <p key={id}>
                      {t("product.notShipped", {
                        store: store.name,
                        country: t("product.yourCountry"),
                      })}
                    </p>
                  ),
              )}
              {shipped.map((parcel) => (
                <ShippingChoice key={parcel.id} parcel={parcel} cart={cart} />
              ))}
              <noscript>
                <button className="button quiet" name="do" value="update" formNoValidate>
                  {t("checkout.update")}
                </button>
              </noscript>
            </section>
          )}
          <section className="panel">
            <h2>{t("checkout.payment")}</h2>
            <PaymentChoice {...props} />
          </section>
        </div>
        <section className="panel aside">
          <OrderSummary {...props} />
          {/* The style sheet shows the label that fits the chosen payment provider. */}
          <button className="button" name="do" value="place" disabled={!canPayHere && !canPayNext}>
            {(canPayHere || !canPayNext) && (
              <span className={canPayNext ? "if-manual" : undefined}>{t("checkout.place")}</span>
            )}
            {canPayNext && (
              <span className={canPayHere ? "unless-manual" : undefined}>
                {t("checkout.toPayment")}
              </span>
            )}
          </button>
          {marketplace.terms && (
            <p className="muted">
              <a href="/pages/terms" target="_blank">
                {t("checkout.agree")}
              </a>
            </p>
          )}
        </section>
      </Form>
    </>
  )
}
