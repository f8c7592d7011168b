import type { ReactElement } from "react"
import type { Purchase } from "../../../types/storefront-orders"
import { summarize } from "../../orders/summary/summary"
import type { Account, PostalAddress } from "../client/records"
import { route } from "../client/store-api"
import { AddressFields, AddressLines, ApplyCountry } from "../components/address"
import { Empty, Pager } from "../components/basics"
import { FoldedForm, Form } from "../components/form"
import { Picture } from "../components/picture"
import { statusOf } from "../components/purchase-part"
import { FAVOURITES_PATH, hasFavourites } from "../favourites"
import { useShop } from "../web/shop"

export function AccountHeader({ account }: { account: Account }): ReactElement {
  const shop = useShop()
  const { t, url } = shop
  const tabs = [
    ["/account", t("account.orders")],
    ["/account/addresses", t("account.addresses")],
    ...(hasFavourites(shop) ? [[FAVOURITES_PATH, t("favourites.title")]] : []),
  ]
  return (
    <>
      <header className="row spread">
        <div>
          <h1>{t("account.title")}</h1>
          <p className="lead">{account.email}</p>
        </div>
        <Form name="signOut" action="/account">
          <button className="button quiet">{t("account.signOut")}</button>
        </Form>
      </header>
      <nav className="sections tabs" aria-label={t("nav.account")}>
        {tabs.map(([href, text]) => (
          <a key={href} href={href} aria-current={href === url.pathname ? "page" : undefined}>
            {text}
          </a>
        ))}
      </nav>
    </>
  )
}

const isPartlyCanceled = ({ status, children = [] }: Purchase): boolean =>
  status !== "canceled" && children.some((part) => part.status === "canceled")

function GuestOrders({ account }: { account: Account }): ReactElement {
  const { t } = useShop()
  return (
    <Form name="claimOrders" className="panel row spread guest-orders">
      <div>
        <h2>{t("account.guestOrders")}</h2>
        <p className="muted">{t("account.guestOrdersHint", { email: account.email })}</p>
      </div>
      <button className="button quiet">{t("account.findOrders")}</button>
    </Form>
  )
}

export function AccountPage({
  account,
  orders,
  count,
  limit,
}: {
  account: Account
  orders: Purchase[]
  count: number
  limit: number
}): ReactElement {
  const { t, date, money } = useShop()
  return (
    <>
      <AccountHeader account={account} />
      {!count && <GuestOrders account={account} />}
      {orders.length ? (
        <ul className="stack">
          {orders.map((order) => (
            <li key={order.id} className="panel card history">
              <div className="row">
                {order.items?.slice(0, 3).map(({ id, thumbnail }) => (
                  <div key={id} className="frame">
                    <Picture url={thumbnail} sizes="56px" />
                  </div>
                ))}
              </div>
              <div>
                <h2>
                  <a href={route`/orders/${order.id}`}>
                    {t("purchase.title", { number: String(order.display_id) })}
                  </a>
                </h2>
                <p className="muted">
                  {date(order.created_at)}
                  {/* The API leaves out the lines and totals of an order that is too large for a list. */}
                  {order.items && ` · ${money(summarize(order).total, order.currency_code)}`}
                  {isPartlyCanceled(order) && ` · ${t("status.partlyCanceled")}`}
                </p>
              </div>
              <span className={`badge ${order.fulfillment_status}`}>{t(statusOf(order))}</span>
            </li>
          ))}
        </ul>
      ) : (
        <Empty icon="parcel" title={t("account.noOrders")}>
          <a className="button" href="/search">
            {t("home.start")}
          </a>
        </Empty>
      )}
      <Pager count={count} limit={limit} />
      {count > 0 && <GuestOrders account={account} />}
    </>
  )
}

export function AddressesPage({ account }: { account: Account }): ReactElement {
  const { t, regions } = useShop()
  const fields = (address: PostalAddress): ReactElement => (
    <>
      <AddressFields address={address} regions={regions} followsCountry />
      <button className="button dark">{t("form.save")}</button>
      <ApplyCountry name="applyCountry" />
    </>
  )
  return (
    <>
      <AccountHeader account={account} />
      <div className="stack measure">
        {account.shipping_addresses.map((address) => (
          <div key={address.id} className="panel">
            <div className="row spread">
              <AddressLines address={address} />
              <Form name="delete" subject={address.id}>
                <button className="link">{t("account.delete")}</button>
              </Form>
            </div>
            <FoldedForm
              id={address.id}
              name="edit"
              subject={address.id}
              summary={t("account.edit")}
            >
              {fields(address)}
            </FoldedForm>
          </div>
        ))}
        <div className="panel">
          <FoldedForm id="new-address" name="add" summary={t("account.addAddress")}>
            {fields({ first_name: account.first_name, last_name: account.last_name })}
          </FoldedForm>
        </div>
      </div>
    </>
  )
}
