import type { Order } from "@medusajs/medusa"
import { clx } from "@medusajs/ui"
import { useAdminOrder } from "medusa-react"
import type { ReactElement } from "react"
import { useParams } from "react-router-dom"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { Action } from "../../../admin/shared/form"
import { formatTime } from "../../../admin/shared/format"
import { labelKey } from "../../../admin/shared/label-keys"
import {
  BackLink,
  Card,
  Columns,
  Facts,
  Link,
  Loaded,
  Printable,
  Stack,
} from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { omittedOf } from "../../../admin/shared/omitted"
import { Rows } from "../../../admin/shared/table"
import { Money } from "../../../admin/shared/values"
import { Zone } from "../../../admin/shared/zone"
import { isStaff } from "../../../admin/shell/role"
import { lineName, linesOfText } from "../../../platform/language/lines"
import { pendingRefundTotal } from "../../../types/refunds"
import { lineAmount, summarize, type Summary } from "../summary/summary"
import { CancelItems } from "./cancel-items"
import { MakeClaim } from "./claims"
import { HistoryCard } from "./history"
import { t } from "./messages"
import { OrderFamily } from "./order-family"
import { Refund } from "./refund"
import { OpenReturn } from "./returns"
import { Ship } from "./ship"
import { t as shipping } from "./shipping-messages"
import { ShopperCard } from "./shopper"
import { numberOf, PaymentStatus, ShippingStatus } from "./statuses"

type Props = { order: Order }

const isPaid = ({ payment_status }: Order): boolean =>
  ["captured", "partially_refunded", "refunded"].includes(payment_status)

function Actions({ order }: Props): ReactElement | null {
  const {
    id,
    status,
    children,
    fulfillments,
    parent_order_id,
    payment_status,
    refundable_amount,
    is_sample,
  } = order
  const post = (action: string) => (_: Values, api: Api) => api.post(`/orders/${id}/${action}`)
  const hasOwnGoods = !children?.length && !is_sample
  if (status === "canceled")
    return isPaid(order) && refundable_amount > 0 ? <Refund order={order} /> : null
  return (
    <>
      {hasOwnGoods && payment_status !== "refunded" && <Ship order={order} />}
      {!isStaff() && !is_sample && payment_status === "awaiting" && (
        <Action
          label={t("orders.capture.label")}
          hint={t("orders.capture.hint")}
          onSubmit={post("capture")}
        />
      )}
      {hasOwnGoods && (
        <Printable path={`/orders/${id}/packing-slip`}>{t("orders.packingSlip")}</Printable>
      )}
      {isPaid(order) && refundable_amount > 0 && <Refund order={order} />}
      {hasOwnGoods && isPaid(order) && (
        <>
          <OpenReturn order={order} />
          <MakeClaim order={order} />
        </>
      )}
      {hasOwnGoods && <CancelItems order={order} />}
      {fulfillments.every(({ canceled_at }) => canceled_at) &&
        !order.refunded_total &&
        status === "pending" && (
          <Action
            label={t("orders.cancel.label")}
            hint={t("orders.cancel.hint")}
            isDangerous
            onSubmit={post("cancel")}
          />
        )}
      {status === "pending" && order.fulfillment_status !== "not_fulfilled" && (
        <Action
          label={t("orders.complete.label")}
          hint={t("orders.complete.hint")}
          onSubmit={post("complete")}
        />
      )}
      {status === "completed" && (
        <Action
          label={t("orders.archive.label")}
          hint={t("orders.archive.hint")}
          onSubmit={post("archive")}
        />
      )}
      {!isStaff() && hasOwnGoods && !parent_order_id && (
        <Link to="swaps-and-edits">{t("orders.swapsAndEdits")}</Link>
      )}
    </>
  )
}

/** After an edit, a swap, or a cancellation before capture, the payments differ from the total. */
const isAmended = ({ paid_total, total, left_out_total = 0 }: Order): boolean =>
  paid_total !== total - left_out_total

function totalLabel(order: Order): string {
  if (isPaid(order)) return isAmended(order) ? common("label.total") : t("orders.totals.totalPaid")
  return order.status === "canceled" || order.is_sample
    ? common("label.total")
    : t("orders.totals.totalDue")
}

function ItemsCard({ order }: Props): ReactElement {
  const { items, currency_code: code, discounts, refunded_total } = order
  const codes = discounts.map((discount) => discount.code).join(", ")
  // Without a status, the rows add up to the order's own total even if all or part of it is canceled.
  const { rows, notes, total } = summarize({ ...order, status: undefined, children: [] })
  const labels: Record<Summary["rows"][number]["name"], string> = {
    subtotal: t("orders.totals.goods"),
    discount: codes
      ? t("orders.totals.discount", { codes })
      : t("orders.totals.marketplaceDiscount"),
    shipping: common("label.shipping"),
    shippingDiscount: t("orders.totals.shippingDiscount"),
    tax: common("label.tax"),
    giftCards: t("orders.totals.giftCards"),
    giftCardTax: t("orders.totals.giftCardTax"),
    canceled: t("history.canceled"),
  }
  const totals: [string, number | null][] = [
    ...rows.map(({ name, amount }): [string, number] => [labels[name], amount]),
    [totalLabel(order), total],
    [
      t("orders.totals.taxIncluded"),
      notes.find(({ name }) => name === "taxIncluded")?.amount ?? null,
    ],
    [t("orders.totals.paid"), isPaid(order) && isAmended(order) ? order.paid_total : null],
    [t("orders.totals.refunded"), pendingRefundTotal(order.refunds) - refunded_total || null],
    [t("orders.totals.refundPending"), -pendingRefundTotal(order.refunds) || null],
    [t("orders.totals.giftCardRefunds"), -(order.gift_card_refunded_total ?? 0) || null],
  ]
  return (
    <Card title={t("orders.items.title")}>
      <Rows
        rows={items}
        empty={t("orders.items.empty")}
        columns={{
          [labelKey(t("orders.items.item"))]: (item) =>
            linesOfText(
              t("orders.units", { quantity: item.quantity, name: lineName(item) }),
              item.variant_sku ?? item.variant?.sku,
            ),
          [labelKey(t("orders.items.shipped"))]: ({
            shipped_quantity,
            returned_quantity,
            canceled_quantity,
          }) =>
            linesOfText(
              String(shipped_quantity ?? 0),
              returned_quantity && t("orders.items.returned", { count: returned_quantity }),
              canceled_quantity && shipping("cancelItems.canceled", { count: canceled_quantity }),
            ),
          [labelKey(common("label.amount"))]: (item) => (
            <Money amount={lineAmount(item)} code={code} />
          ),
        }}
      />
      <dl className="border-ui-border-base txt-small small:px-8 border-t px-4 py-4">
        {totals.map(
          ([label, amount]) =>
            amount !== null && (
              <div
                key={label}
                className={clx(
                  "flex justify-between",
                  label === totalLabel(order) && "txt-medium-plus",
                )}
              >
                <dt>{label}</dt>
                <dd>
                  <Money amount={amount} code={code} />
                </dd>
              </div>
            ),
        )}
      </dl>
    </Card>
  )
}

const OrderView = ({ order }: Props): ReactElement => (
  <>
    <Zone name="order.details.before" order={order} />
    <Card
      title={t("orders.title", { number: numberOf(order) })}
      actions={<Actions order={order} />}
    >
      <Facts
        isSmall
        of={{
          [labelKey(common("label.placed"))]: formatTime(order.created_at),
          [labelKey(t("orders.payment"))]: <PaymentStatus order={order} />,
          [labelKey(common("label.shipping"))]: <ShippingStatus order={order} />,
        }}
      />
    </Card>
    <OrderFamily order={order} />
    <Columns>
      <ItemsCard order={order} />
      <ShopperCard order={order} />
    </Columns>
    <HistoryCard order={order} />
    <Zone name="order.details.after" order={order} />
  </>
)

/** Shown for an order whose lines the API omitted because of their size. Such an order has no totals either. */
const OrderOutline = ({ order }: Props): ReactElement => (
  <>
    <Card
      title={t("orders.title", { number: numberOf(order) })}
      hint={t("orders.placedAt", { time: formatTime(order.created_at) })}
    />
    <ShopperCard order={order} />
  </>
)

export function OrderPage(): ReactElement {
  const query = useAdminOrder(useParams().id ?? "", undefined, {
    staleTime: 0,
    refetchOnWindowFocus: true,
    retry: false,
  })
  return (
    <Stack>
      <BackLink to="/a/orders">{t("orders.back")}</BackLink>
      <Loaded query={query} missing={t("orders.missing")}>
        {() =>
          omittedOf(query.order).includes("items") ? (
            <OrderOutline order={query.order as Order} />
          ) : (
            <OrderView order={query.order as Order} />
          )
        }
      </Loaded>
    </Stack>
  )
}
