import type { Fulfillment, Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { formatAddress, formatMoney, formatTime } from "../../../admin/shared/format"
import { labelKey } from "../../../admin/shared/label-keys"
import { Card, Facts, Link, Loaded } from "../../../admin/shared/layout"
import { Rows } from "../../../admin/shared/table"
import { Timeline, type TimelineEntry } from "../../../admin/shared/timeline"
import { lineName } from "../../../platform/language/lines"
import { t } from "./messages"

const Tracking = ({ tracking_links }: Pick<Fulfillment, "tracking_links">): ReactElement => (
  <>
    {!tracking_links?.length && t("cases.parcel.untracked")}
    {tracking_links?.map(({ id, tracking_number, url, metadata }) => {
      const text = [metadata?.carrier, tracking_number].filter(Boolean).join(" ")
      return (
        <div key={id}>
          {/^https?:\/\//.test(url ?? "") ? (
            <a href={url} target="_blank" rel="noreferrer" className="text-blue-70 underline">
              {text}
            </a>
          ) : (
            text
          )}
        </div>
      )
    })}
  </>
)

const entriesOf = (fulfillments: Fulfillment[], title: string): TimelineEntry[] =>
  fulfillments
    .filter(({ shipped_at }) => shipped_at)
    .map(({ id, shipped_at, tracking_links }) => ({
      id,
      title,
      created_at: shipped_at,
      text: <Tracking tracking_links={tracking_links} />,
    }))

const OrderFacts = ({ order }: { order: Order }): ReactElement => (
  <>
    <Facts
      isSmall
      of={{
        [labelKey(t("cases.order.placed"))]: formatTime(order.created_at),
        [labelKey(t("cases.order.total"))]: formatMoney(
          order.total - (order.left_out_total ?? 0),
          order.currency_code,
        ),
        ...(order.gift_card_total > 0 && {
          [labelKey(t("cases.order.giftCards"))]: formatMoney(
            order.gift_card_total,
            order.currency_code,
          ),
        }),
        [labelKey(t("cases.order.refunded"))]: formatMoney(
          order.refunded_total + (order.gift_card_refunded_total ?? 0),
          order.currency_code,
        ),
        [labelKey(t("cases.order.address"))]: formatAddress(order.shipping_address),
      }}
    />
    <Rows
      rows={order.items}
      empty=""
      columns={{
        [labelKey(t("cases.order.item"))]: (line) => lineName(line),
        [labelKey(t("cases.order.ordered"))]: ({ quantity }) => quantity,
        [labelKey(t("cases.order.canceled"))]: ({ canceled_quantity }) => canceled_quantity,
        [labelKey(t("cases.order.shipped"))]: ({ shipped_quantity }) => shipped_quantity ?? 0,
        [labelKey(t("cases.order.total"))]: ({ total }) =>
          formatMoney(total ?? 0, order.currency_code),
      }}
    />
    <Timeline
      empty={t("cases.parcel.none")}
      entries={[
        ...entriesOf(order.fulfillments, t("cases.parcel.shipped")),
        ...entriesOf(
          order.claims.flatMap(({ fulfillments = [] }) => fulfillments),
          t("cases.parcel.replacement"),
        ),
      ]}
    />
  </>
)

/** What the judge of a case has to know about its order. */
export function OrderInCase({ orderId }: { orderId: string }): ReactElement {
  const query = useGet<{ order: Order }>(`/orders/${orderId}`)
  return (
    <Card
      title={t("cases.order.title")}
      actions={<Link to={`/a/orders/${orderId}`}>{t("cases.order.open")}</Link>}
    >
      <Loaded query={query}>{({ order }) => <OrderFacts order={order} />}</Loaded>
    </Card>
  )
}
