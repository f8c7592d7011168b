import type { ReactElement } from "react"
import { parcelWithoutMethod, problemsIn, type Parcel } from "../cart"
import type { Cart } from "../client/records"
import { Empty, News, Notice } from "../components/basics"
import { AppliedCodes, CodeField } from "../components/codes"
import { Form } from "../components/form"
import { Logo } from "../components/picture"
import { Slot } from "../components/slot"
import { ItemRow, Sums } from "../components/summary"
import { storeLink } from "../products"
import { quantityField } from "../web/input"
import { useShop } from "../web/shop"

interface CartProps {
  /** Undefined while the cart is empty. */
  cart?: Cart
  parcels: Parcel[]
  /** Notices about what has left the cart, prices that have changed, and codes that give no discount. */
  news: string[]
}

function Lines({
  parcel: { id, store, seller, items, problems },
}: {
  parcel: Parcel
}): ReactElement {
  const { t, currency } = useShop()
  return (
    <section className="panel" id={`parcel-${id}`} aria-label={seller}>
      <header className="row seller-row">
        <Logo store={store ?? { name: seller, logo: null }} />
        <h2>{store ? <a href={storeLink(store)}>{seller}</a> : seller}</h2>
      </header>
      <ul>
        {items.map((item) => (
          <ItemRow key={item.id} item={item} currency={currency}>
            <input
              type="number"
              name={quantityField(item)}
              min={0}
              required
              inputMode="numeric"
              defaultValue={item.quantity}
              aria-label={t("cart.quantity", { title: item.title })}
            />
            <button className="link without-script">{t("cart.update")}</button>
            <button
              className="link"
              name="removeLine"
              value={item.id}
              formNoValidate
              aria-label={t("cart.removeNamed", { title: item.title })}
            >
              {t("cart.remove")}
            </button>
            {problems[item.id] && <Notice kind="problem">{problems[item.id]}</Notice>}
          </ItemRow>
        ))}
      </ul>
    </section>
  )
}

export function CartPage({ cart, parcels, news }: CartProps): ReactElement {
  const { t, currency } = useShop()
  return (
    <>
      <h1>{t("cart.title")}</h1>
      <News news={news} />
      {cart ? (
        <div className="columns cart">
          {/* One form holds every quantity, so that any of its buttons saves what was typed. */}
          <Form name="update" id="cart">
            <div className="stack">
              {parcels.map((parcel) => (
                <Lines key={parcel.id} parcel={parcel} />
              ))}
            </div>
            <section className="panel aside">
              <h2>{t("sum.title")}</h2>
              <Sums
                basket={cart}
                currency={currency}
                hasShipping={
                  cart.shipping_methods.length > 0 && !parcelWithoutMethod(parcels, cart)
                }
              />
              <button
                className="button"
                name="next"
                value="checkout"
                disabled={problemsIn(parcels).length > 0}
              >
                {t("cart.checkout")}
              </button>
              <a className="button quiet" href="/search">
                {t("cart.continue")}
              </a>
              <CodeField />
              <AppliedCodes cart={cart} />
            </section>
          </Form>
          <div className="stack after">
            <Slot name="cart.after" cart={cart} />
          </div>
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
