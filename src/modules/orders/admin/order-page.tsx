import type { Order } from "@medusajs/medusa"
import { clx } from "@medusajs/ui"
import { useAdminOrder } from "medusa-react"
import type { ReactElement } from "react"
import { useParams } from "react-router-dom"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { Action } from "../../../admin/shared/form"
import { formatTime } from "../../../admin/shared/format"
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
import { omittedOf } from "../../../admin/shared/omitted"
import { Rows } from "../../../admin/shared/table"
import { Money } from "../../../admin/shared/values"
import { Zone } from "../../../admin/shared/zone"
import { isStaff } from "../../../admin/shell/role"
import { lineName, linesOfText } from "../../../platform/language/lines"
import { pendingRefundTotal } from "../../../types/refunds"
import { MakeClaim, OpenReturn, Refund } from "./after-sale"
import { HistoryCard } from "./history"
import { Ship } from "./ship"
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
          label="Capture payment"
          hint="For the whole purchase. For a manual payment, do this once the money has come."
          onSubmit={post("capture")}
        />
      )}
      {hasOwnGoods && <Printable path={`/orders/${id}/packing-slip`}>Packing slip</Printable>}
      {isPaid(order) && refundable_amount > 0 && <Refund order={order} />}
      {hasOwnGoods && isPaid(order) && (
        <>
          <OpenReturn order={order} />
          <MakeClaim order={order} />
        </>
      )}
      {fulfillments.every(({ canceled_at }) => canceled_at) &&
        !order.refunded_total &&
        status === "pending" && (
          <Action
            label="Cancel order"
            hint="Its goods go back in stock, and the shopper does not pay for it."
            isDangerous
            onSubmit={post("cancel")}
          />
        )}
      {status === "pending" && order.fulfillment_status !== "not_fulfilled" && (
        <Action
          label="Complete"
          hint="It says that nothing more will be sent."
          onSubmit={post("complete")}
        />
      )}
      {status === "completed" && (
        <Action label="Archive" hint="It stays in the lists." onSubmit={post("archive")} />
      )}
      {!isStaff() && hasOwnGoods && !parent_order_id && (
        <Link to="swaps-and-edits">Swaps and edits</Link>
      )}
    </>
  )
}

/** After an edit, a swap, or a cancellation before capture, the payments differ from the total. */
const isAmended = ({ paid_total, total }: Order): boolean => paid_total !== total

function totalLabel(order: Order): string {
  if (isPaid(order)) return isAmended(order) ? "Total" : "Total paid"
  return order.status === "canceled" || order.is_sample ? "Total" : "Total due"
}

function ItemsCard({ order }: Props): ReactElement {
  const { items, currency_code: code, discounts, refunded_total } = order
  const codes = discounts.map((discount) => discount.code).join(", ") || "the marketplace's"
  const totals: [string, number | null][] = [
    ["Goods", order.subtotal],
    [`Discount (${codes})`, -order.discount_total || null],
    ["Shipping", order.shipping_total],
    ["Tax", order.tax_total],
    ["Gift cards", -order.gift_card_total || null],
    [totalLabel(order), order.total],
    ["Paid", isPaid(order) && isAmended(order) ? order.paid_total : null],
    ["Refunded", pendingRefundTotal(order.refunds) - refunded_total || null],
    ["Refund pending", -pendingRefundTotal(order.refunds) || null],
    ["Back on gift cards", -(order.gift_card_refunded_total ?? 0) || null],
  ]
  return (
    <Card title="Items">
      <Rows
        rows={items}
        empty="No items."
        columns={{
          Item: (item) => linesOfText(`${item.quantity} × ${lineName(item)}`, item.variant?.sku),
          Shipped: ({ shipped_quantity, returned_quantity }) =>
            linesOfText(
              String(shipped_quantity ?? 0),
              returned_quantity && `${returned_quantity} returned`,
            ),
          Amount: ({ subtotal }) => <Money amount={subtotal ?? 0} code={code} />,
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
                  label.startsWith("Total") && "txt-medium-plus",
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
      title={`Order ${numberOf(order)}`}
      hint={order.purchase_display_id && `The shopper knows it as #${order.purchase_display_id}.`}
      actions={<Actions order={order} />}
    >
      <Facts
        isSmall
        of={{
          Placed: formatTime(order.created_at),
          Payment: <PaymentStatus order={order} />,
          Shipping: <ShippingStatus {...order} />,
        }}
      />
    </Card>
    <Columns>
      <ItemsCard order={order} />
      <ShopperCard order={order} />
    </Columns>
    <HistoryCard order={order} />
    <Zone name="order.details.after" order={order} />
  </>
)

/** An order whose lines are too many to load has no totals either. */
const OrderOutline = ({ order }: Props): ReactElement => (
  <>
    <Card title={`Order ${numberOf(order)}`} hint={`Placed ${formatTime(order.created_at)}`} />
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
      <BackLink to="/a/orders">Back to orders</BackLink>
      <Loaded query={query} missing="There is no such order.">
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
