import type { ReactElement } from "react"
import { problemsIn, type Parcel } from "../cart"
import type { Cart } from "../client/records"
import { Empty, Notice } from "../components/basics"
import { Field, Form } from "../components/form"
import { Logo } from "../components/picture"
import { Slot } from "../components/slot"
import { ItemRow, Sums } from "../components/summary"
import { storeLink } from "../products"
import { useShop } from "../web/shop"

interface CartProps {
  /** Undefined while the cart is empty. */
  cart?: Cart
  parcels: Parcel[]
  /** Notices about prices that have changed, and codes that give no discount. */
  news: string[]
}

function Lines({ parcel: { store, seller, items, problems } }: { parcel: Parcel }): ReactElement {
  const { t, currency } = useShop()
  return (
    <section className="panel" aria-label={seller}>
      <header className="row seller-row">
        <Logo store={store ?? { name: seller, logo: null }} />
        <h2>{store ? <a href={storeLink(store)}>{seller}</a> : seller}</h2>
      </header>
      <ul>
        {items.map((item) => (
          <ItemRow key={item.id} item={item} currency={currency}>
            <Form name="resize" subject={item.id} className="row">
              <input
                type="number"
                name="quantity"
                min={0}
                required
                inputMode="numeric"
                defaultValue={item.quantity}
                aria-label={t("cart.quantity", { title: item.title })}
              />
              <button className="link">{t("cart.update")}</button>
            </Form>
            <Form name="remove" subject={item.id}>
              <button className="link" aria-label={t("cart.removeNamed", { title: item.title })}>
                {t("cart.remove")}
              </button>
            </Form>
            {problems[item.id] && <Notice kind="problem">{problems[item.id]}</Notice>}
          </ItemRow>
        ))}
      </ul>
    </section>
  )
}

function Codes({ cart }: { cart: Cart }): ReactElement {
  const { t } = useShop()
  return (
    <>
      <Form name="addCode" className="row add">
        <Field
          name="code"
          label={t("cart.code")}
          required
          input={{ autoComplete: "off", autoCapitalize: "characters" }}
        />
        <button className="button quiet">{t("cart.apply")}</button>
      </Form>
      {[...cart.discounts, ...cart.gift_cards].map(({ code }) => (
        <Form key={code} name="removeCode" subject={code} className="row spread">
          <span className="badge">{code}</span>
          <button className="link" aria-label={t("cart.removeNamed", { title: code })}>
            {t("cart.remove")}
          </button>
        </Form>
      ))}
    </>
  )
}

export function CartPage({ cart, parcels, news }: CartProps): ReactElement {
  const { t, currency } = useShop()
  return (
    <>
      <h1>{t("cart.title")}</h1>
      {news.map((text) => (
        <Notice key={text} kind="warning">
          {text}
        </Notice>
      ))}
      {cart ? (
        <div className="columns">
          <div className="stack">
            {parcels.map((parcel) => (
              <Lines key={parcel.id} parcel={parcel} />
            ))}
            <Slot name="cart.after" cart={cart} />
          </div>
          <section className="panel aside">
            <h2>{t("sum.title")}</h2>
            <Sums
              totals={cart}
              currency={currency}
              hasShipping={cart.shipping_methods.length > 0}
            />
            {problemsIn(parcels).length ? (
              <button className="button" disabled>
                {t("cart.checkout")}
              </button>
            ) : (
              <a className="button" href="/checkout">
                {t("cart.checkout")}
              </a>
            )}
            <a className="button quiet" href="/search">
              {t("cart.continue")}
            </a>
            <Codes cart={cart} />
          </section>
        </div>
      ) : (
        <Empty icon="bag" title={t("cart.empty")}>
          <p>{t("cart.emptyHint")}</p>
          <a className="button" href="/search">
            {t("home.start")}
          </a>
        </Empty>
      )}
    </>
  )
}
