import type { ReactElement } from "react"
import { settings } from "../../../platform/settings/settings"
import type { Purchase, StoreOrder } from "../../../types/storefront-orders"
import type { Item } from "../client/records"
import { AddressLines } from "../components/address"
import { Prose } from "../components/basics"
import { Form } from "../components/form"
import { PurchasePart, type PartProps } from "../components/purchase-part"
import { Sums } from "../components/summary"
import { useShop } from "../web/shop"

type PurchaseProps = Omit<PartProps, "order"> & {
  title: string
  order: Purchase
  refundPending?: number
}

/**
 * The purchase's parts. A store order's lines have no variants, so each gets the variant of the
 * purchase's line.
 */
function partsOf(purchase: Purchase): (Purchase | StoreOrder)[] {
  if (!purchase.children?.length) return [purchase]
  const withVariant = (item: Item): Item => ({
    ...purchase.items.find(({ id }) => id === item.parent_item_id),
    ...item,
  })
  return purchase.children
    .toSorted((a, b) => a.display_id - b.display_id)
    .map((part) => ({ ...part, items: part.items.map(withVariant) }))
}

/** Offers to move a guest's order to an account. */
function ClaimOffer({ order }: { order: Purchase }): ReactElement | null {
  const { t, api } = useShop()
  if (order.customer?.has_account !== false || !settings().shop) return null
  return api.token ? (
    <Form name="claim">
      <button className="button quiet">{t("account.claimThis")}</button>
    </Form>
  ) : (
    <p className="muted">
      <a href="/account/sign-up">{t("account.keepOrders")}</a>
    </p>
  )
}

export function PurchasePage({
  title,
  order,
  refundPending,
  ...about
}: PurchaseProps): ReactElement {
  const { t, date, money, marketplace } = useShop()
  const parts = partsOf(order)
  const due = order.payments?.find(
    ({ provider_id, captured_at, canceled_at }) =>
      provider_id === "manual" && !captured_at && !canceled_at,
  )
  return (
    <>
      <h1>{title}</h1>
      <p className="lead">{t("purchase.placedOn", { date: date(order.created_at) })}</p>
      <div className="columns">
        <div className="stack">
          {due && order.status !== "canceled" && (
            <section className="panel due">
              <h2>{t("purchase.howToPay", { amount: money(due.amount, order.currency_code) })}</h2>
              <Prose text={marketplace.payment_instructions ?? t("pay.noInstructions")} />
            </section>
          )}
          {parts.map((part) => (
            <PurchasePart key={part.id} order={part} {...about} />
          ))}
        </div>
        <section className="panel aside">
          <h2>{t("sum.title")}</h2>
          <Sums basket={order} refundPending={refundPending} currency={order.currency_code} />
          {order.shipping_address && (
            <>
              <h3>{t("checkout.address")}</h3>
              <AddressLines address={order.shipping_address} />
            </>
          )}
          <ClaimOffer order={order} />
        </section>
      </div>
    </>
  )
}
