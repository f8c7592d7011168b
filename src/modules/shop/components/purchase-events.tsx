// What has happened to one store's part of a purchase.
import type { ReactElement } from "react"
import { lineName } from "../../../platform/language/lines"
import type { ParcelAddress } from "../../../types/after-sale"
import type { OwnReview } from "../../../types/storefront"
import type { Purchase, Replacement, StoreOrder } from "../../../types/storefront-orders"
import { isWebAddress } from "../products"
import { useShop } from "../web/shop"
import { Stars } from "./basics"

type TrackingLink = Replacement["shipments"][number]["tracking_links"][number]

function Tracking({ links }: { links: TrackingLink[] }): ReactElement {
  const { t } = useShop()
  return (
    <>
      {links.map(({ id, url, tracking_number, metadata }) => {
        const href = [url, tracking_number].find(isWebAddress)
        return (
          <span key={id}>
            {String(metadata?.carrier ?? t("purchase.tracking"))}:{" "}
            {href ? (
              <a href={href} rel="noreferrer nofollow">
                {tracking_number}
              </a>
            ) : (
              tracking_number
            )}
          </span>
        )
      })}
    </>
  )
}

function ReplacementEvent({ items, shipments }: Replacement): ReactElement {
  const { t, date } = useShop()
  const last = shipments.at(-1)
  return (
    <p className="event">
      <b>
        {last
          ? t("purchase.replacementShipped", { date: date(last.shipped_at) })
          : t("purchase.replacement")}
      </b>
      {items.map((item) => (
        <span key={item.id}>
          {item.quantity} × {lineName(item)}
        </span>
      ))}
      <Tracking links={shipments.flatMap(({ tracking_links }) => tracking_links)} />
    </p>
  )
}

/** The order's shipments, returns and replacements. */
export function Progress({
  order,
  replacements,
  sentElsewhere = [],
}: {
  order: Purchase | StoreOrder
  replacements: Replacement[]
  sentElsewhere?: ParcelAddress[]
}): ReactElement {
  const { t, date, address } = useShop()
  const titleOf = (id: string): string => order.items.find((item) => item.id === id)?.title ?? ""
  return (
    <>
      {order.fulfillments.map(
        ({ id, shipped_at, tracking_links }) =>
          shipped_at && (
            <p key={id} className="event">
              <b>{t("purchase.shippedOn", { date: date(shipped_at) })}</b>
              {sentElsewhere.map(
                (parcel) =>
                  parcel.fulfillment_id === id &&
                  parcel.address && (
                    <span key={id} className="lines">
                      {t("purchase.sentTo", { address: address(parcel.address) })}
                    </span>
                  ),
              )}
              <Tracking links={tracking_links} />
            </p>
          ),
      )}
      {order.returns?.map(({ id, status, items }) => (
        <p key={id} className="event">
          <b>{t(`return.${status}`)}</b>
          {items.map(({ item_id, quantity }) => (
            <span key={item_id}>
              {quantity} × {titleOf(item_id)}
            </span>
          ))}
        </p>
      ))}
      {replacements
        .filter(({ order_id }) => order_id === order.id)
        .map((replacement) => (
          <ReplacementEvent key={replacement.id} {...replacement} />
        ))}
    </>
  )
}

export function GivenReview({
  review: { rating, text, reply, status },
  title,
  seller,
}: {
  review: OwnReview
  title: string
  seller: string
}): ReactElement {
  const { t } = useShop()
  return (
    <p className="event lines">
      <b>{t("purchase.reviewOf", { title })}</b>
      <Stars rating={rating} />
      {text && <span dir="auto">{text}</span>}
      {status === "hidden" && <small>{t("purchase.reviewHidden")}</small>}
      {reply && (
        <span>
          <b>{t("reviews.reply", { store: seller })}</b> {reply}
        </span>
      )}
    </p>
  )
}
