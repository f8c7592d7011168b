import type { ReactElement } from "react"
import { shownVariantName } from "../../../platform/language/variant-names"
import type { ParcelAddress } from "../../../types/after-sale"
import type { InvoiceSummary } from "../../../types/invoices"
import type { PublicMessage } from "../../../types/messages"
import type { OwnReview } from "../../../types/storefront"
import type {
  BoughtGiftCard,
  OrderActions,
  Purchase,
  Replacement,
  StoreOrder,
} from "../../../types/storefront-orders"
import { route } from "../client/store-api"
import { param, useShop } from "../web/shop"
import type { Word } from "../words"
import { ActionForm } from "./action-form"
import { Stars } from "./basics"
import { ReturnPolicy } from "./cards"
import { Choice, Field, TextField } from "./form"
import { Logo } from "./picture"
import { GivenReview, Progress } from "./purchase-events"
import { Slot } from "./slot"
import { ItemRow } from "./summary"

export interface PartProps {
  invoices: InvoiceSummary[]
  messages: PublicMessage[]
  /** The gift cards that were bought with the purchase. */
  giftCards?: BoughtGiftCard[]
  replacements?: Replacement[]
  /** The parcels that left before the delivery address was changed. */
  sentElsewhere?: ParcelAddress[]
  /** The shopper's own reviews of the purchase's products. */
  reviews?: OwnReview[]
  /** The ids of the products that the shopper can review now. */
  reviewable?: string[]
  order: Purchase | StoreOrder
  actions: OrderActions
  /** The form's attempt id, which makes a return request that is sent twice count once. */
  attempt: string
}

export function statusOf({ status, fulfillment_status, items }: Purchase | StoreOrder): Word {
  if (status === "canceled") return "status.canceled"
  if (fulfillment_status === "canceled") return "status.not_fulfilled"
  const isDelivered = fulfillment_status === "shipped" && items?.every((item) => item.is_giftcard)
  return isDelivered ? "status.delivered" : `status.${fulfillment_status}`
}

function GiftCards({ order, giftCards = [] }: PartProps): ReactElement | null {
  const { t, money } = useShop()
  if (order.status === "canceled" || !order.items.some((item) => item.is_giftcard)) return null
  if (order.payment_status === "awaiting")
    return <p className="event">{t("purchase.giftCardDue")}</p>
  return (
    <>
      {giftCards.map(({ id, code, value, balance }) => (
        <p key={id} className="event">
          <span>{t("purchase.giftCard", { value: money(value, order.currency_code) })}</span>
          <b>{code}</b>
          {balance < value && (
            <span>
              {t("purchase.giftCardLeft", { balance: money(balance, order.currency_code) })}
            </span>
          )}
        </p>
      ))}
    </>
  )
}

function ReturnForm({ order, actions }: PartProps): ReactElement | null {
  const { t } = useShop()
  const lines = order.items.flatMap((item) =>
    actions.returnable
      .filter(({ item_id }) => item_id === item.id)
      .map(({ quantity }) => ({ item, max: quantity })),
  )
  if (!lines.length) return null
  return (
    <ActionForm name="askForReturn" subject={order.id} label={t("purchase.return")}>
      {lines.map(({ item, max }) => (
        <Field
          key={item.id}
          name={item.id}
          label={t("purchase.returnQuantity", {
            title: [item.title, shownVariantName(item.description, item.title)]
              .filter(Boolean)
              .join(", "),
          })}
          defaultValue={lines.length > 1 ? 0 : 1}
          input={{ type: "number", min: 0, max }}
        />
      ))}
      <TextField name="note" label={t("purchase.returnNote")} required={false} />
      <button className="button dark">{t("purchase.returnSend")}</button>
    </ActionForm>
  )
}

function ReviewForm({ productId, title }: { productId: string; title: string }): ReactElement {
  const { t } = useShop()
  return (
    <ActionForm name="review" subject={productId} label={t("purchase.review", { title })}>
      <fieldset>
        <legend>{t("purchase.rating")}</legend>
        {[5, 4, 3, 2, 1].map((rating) => (
          <Choice key={rating} name="rating" value={String(rating)} required>
            <Stars rating={rating} />
          </Choice>
        ))}
      </fieldset>
      <TextField name="text" label={t("purchase.reviewText")} required={false} />
      <button className="button dark">{t("purchase.reviewSend")}</button>
    </ActionForm>
  )
}

function Invoices({ order, invoices }: PartProps): ReactElement | null {
  const shop = useShop()
  const own = invoices.filter(({ order_id }) => order_id === order.id)
  const token = param(shop, "token")
  if (!own.length) return null
  return (
    <p className="row">
      {own.map(({ id, kind, reference }) => (
        <a
          key={id}
          href={
            route`/orders/${shop.params.id}/invoices/${id}` + (token ? route`?token=${token}` : "")
          }
        >
          {shop.t(`purchase.${kind}`, { reference })}
        </a>
      ))}
    </p>
  )
}

function Messages({ order, messages, seller }: PartProps & { seller: string }): ReactElement {
  const { t, date, marketplace } = useShop()
  const own = messages.filter(({ order_id }) => order_id === order.id)
  const names = { shopper: t("purchase.you"), store: seller, marketplace: marketplace.name }
  return (
    <>
      {own.map(({ id, author, created_at, text }) => (
        <p key={id} className={`event lines ${author}`}>
          <span>
            <b>{names[author]}</b> <small>{date(created_at)}</small>
          </span>
          <span dir="auto">{text}</span>
        </p>
      ))}
    </>
  )
}

/** One store's part of a purchase, with what the shopper can do about it. */
export function PurchasePart(props: PartProps): ReactElement {
  const { t, marketplace, has } = useShop()
  const { order, actions, replacements = [], reviews = [], reviewable = [] } = props
  const store = "store" in order ? order.store : undefined
  const name = store?.name ?? marketplace.name
  const unreviewed = new Map(
    order.items.flatMap(({ variant, title }) =>
      variant && reviewable.includes(variant.product_id) ? [[variant.product_id, title]] : [],
    ),
  )
  return (
    <section className="panel" aria-label={name}>
      <header className="row seller-row">
        <Logo store={store ?? marketplace} />
        <h2>{name}</h2>
        <span className={`badge ${order.status === "canceled" ? "" : order.fulfillment_status}`}>
          {t(statusOf(order))}
        </span>
      </header>
      <ul>
        {order.items.map((item) => (
          <ItemRow key={item.id} item={item} currency={order.currency_code} />
        ))}
      </ul>
      <Slot name="order.part" id={order.id} order={order} />
      <GiftCards {...props} />
      <Progress order={order} replacements={replacements} sentElsewhere={props.sentElsewhere} />
      {reviews.map((review) => {
        const line = order.items.find(({ variant }) => variant?.product_id === review.product_id)
        return (
          line && <GivenReview key={review.id} review={review} title={line.title} seller={name} />
        )
      })}
      <Invoices {...props} />
      <Messages {...props} seller={name} />
      <div className="row actions">
        {[...unreviewed].map(([productId, title]) => (
          <ReviewForm key={productId} productId={productId} title={title} />
        ))}
        <ReturnForm {...props} />
        {actions.cancelable.includes(order.id) && (
          <ActionForm name="cancel" subject={order.id} label={t("purchase.cancel")}>
            <p>{t("purchase.cancelHint")}</p>
            <button className="button dark">{t("purchase.cancelConfirm")}</button>
          </ActionForm>
        )}
        {has("messageService") && (
          <ActionForm name="write" subject={order.id} label={t("purchase.write", { store: name })}>
            <TextField name="text" label={t("purchase.message")} required />
            <button className="button dark">{t("purchase.send")}</button>
          </ActionForm>
        )}
      </div>
      {order.status !== "canceled" && <ReturnPolicy store={store} />}
    </section>
  )
}
