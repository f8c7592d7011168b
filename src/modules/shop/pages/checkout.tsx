import type { ReactElement } from "react"
import { addDays, calendarIn } from "../../../platform/language/calendar"
import { USUAL_PROCESSING_DAYS } from "../../../types/queues"
import { optionAmount } from "../../orders/summary/summary"
import { isSamePlace } from "../addresses"
import { methodFor, problemsIn, type Parcel } from "../cart"
import type { Account, Cart, PostalAddress } from "../client/records"
import { AddressFields, ApplyCountry } from "../components/address"
import { News, Notice } from "../components/basics"
import { AppliedCodes, CodeField } from "../components/codes"
import { Choice, EmailField, Form } from "../components/form"
import { Icon } from "../components/icon"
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

/** When a store ships an order that is placed now. After that day, its order counts as late. */
function ShippingDay({ store }: Pick<Parcel, "store">): ReactElement {
  const { t, date, marketplace } = useShop()
  const count = store?.processing_days ?? USUAL_PROCESSING_DAYS
  const today = calendarIn(store?.time_zone ?? marketplace.time_zone).today()
  const day = date(addDays(today, count), {
    timeZone: "UTC",
    weekday: "short",
    month: "short",
    day: "numeric",
  })
  return (
    <span className="with-icon">
      <Icon name="parcel" />
      {count
        ? `${t("store.shipsIn", { count })} · ${t("checkout.shipsBy", { date: day })}`
        : t("store.shipsToday")}
    </span>
  )
}

function ShippingChoice({ parcel, cart }: { parcel: Parcel; cart: Cart }): ReactElement {
  const { t, money, currency, form } = useShop()
  const method = methodFor(parcel, cart)
  const dataOf = (id: string): Record<string, unknown> => ({
    ...(method?.shipping_option_id === id && method.data),
    ...dataIn(form, id),
  })
  return (
    <fieldset id={`parcel-${parcel.id}`}>
      <legend>
        {parcel.seller} <ShippingDay store={parcel.store} />
      </legend>
      {parcel.options.map((option) => (
        <div key={option.id} id={option.id} className="option">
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
            <b>{option.amount ? money(optionAmount(cart, option), currency) : t("price.free")}</b>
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
              <small className="lines" dir="auto">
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
  const { t, form, regions } = useShop()
  const billing = isSamePlace(cart.billing_address, cart.shipping_address)
    ? undefined
    : cart.billing_address
  const others = saved.filter((each) => !isSamePlace(each, address))
  return (
    <>
      {others.length > 0 && (
        <p className="row">
          {others.map(({ id, address_1, city }) => (
            <button
              key={id}
              className="button quiet small"
              name="address"
              value={id}
              formNoValidate
            >
              {t("checkout.useAddress", { address: [address_1, city].filter(Boolean).join(", ") })}
            </button>
          ))}
        </p>
      )}
      <div className="fields">
        <AddressFields address={address} regions={[cart.region]} followsCountry />
      </div>
      {cart.region.countries.length > 1 && <ApplyCountry />}
      <details
        className="folded"
        open={
          hasBillingAddress({ form }) || Boolean(billing?.address_1 || form.applyBillingCountry)
        }
      >
        <summary>{t("checkout.otherBilling")}</summary>
        <div className="fields">
          <AddressFields address={billing} regions={regions} isBilling followsCountry />
          <ApplyCountry name="applyBillingCountry" />
        </div>
      </details>
    </>
  )
}

export function CheckoutPage(props: CheckoutProps): ReactElement {
  const { t, money, currency, marketplace, problem } = useShop()
  const { cart, parcels, news, account, providers } = props
  const shipped = parcels.filter(({ options }) => options.length)
  const obstacles = problemsIn(parcels).filter((text) => !problem?.includes(text))
  const canPayHere = !cart.total || providers.includes("manual")
  const canPayNext = cart.total > 0 && providers.some((id) => id !== "manual")
  return (
    <>
      <h1>{t("checkout.title")}</h1>
      <div id="obstacles" className="stack">
        {obstacles.map((text) => (
          <Notice key={text} kind="problem">
            {text} <a href="/cart">{t("checkout.editCart")}</a>
          </Notice>
        ))}
      </div>
      <News news={news} />
      <Form action="/checkout" className="columns checkout">
        {/* Every button but the last only updates the page. Enter presses the first button. */}
        <input type="hidden" name="do" value="update" />
        <button hidden formNoValidate />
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
          <section className="panel" id="address">
            <h2>{t("checkout.address")}</h2>
            <Addresses {...props} />
          </section>
          {parcels.some(({ store, options }) => store ?? options.length) && (
            <section className="panel" id="shipping">
              <h2>{t("checkout.shipping")}</h2>
              {parcels.map(
                ({ id, options, store, isTooHeavy }) =>
                  store &&
                  !options.length && (
                    <p key={id}>
                      {t(isTooHeavy ? "line.tooHeavy" : "product.notShipped", {
                        store: store.name,
                        country: t("product.yourCountry"),
                      })}
                    </p>
                  ),
              )}
              {shipped.map((parcel) => (
                <ShippingChoice key={parcel.id} parcel={parcel} cart={cart} />
              ))}
              <p className="without-script">
                <button className="button quiet" formNoValidate>
                  {t("checkout.update")}
                </button>
              </p>
            </section>
          )}
          <section className="panel" id="providers">
            <h2>{t("checkout.payment")}</h2>
            <PaymentChoice {...props} />
          </section>
        </div>
        <section className="panel aside">
          <OrderSummary {...props}>
            <CodeField />
            <AppliedCodes cart={cart} />
          </OrderSummary>
          {/* The style sheet shows the label that fits the chosen payment provider. */}
          <button
            id="place"
            className="button"
            name="do"
            value="place"
            disabled={!canPayHere && !canPayNext}
          >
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
        <p id="total-bar" className="total-bar">
          <a href="#summary">{t("checkout.seeSummary")}</a>
          <b>
            {t("sum.total")} {money(cart.total, currency)}
          </b>
        </p>
      </Form>
    </>
  )
}
