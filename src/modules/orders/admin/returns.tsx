import type { Order, Return, ShippingOption } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import {
  Check,
  MoneyField,
  SelectField,
  TextField,
  type Option,
} from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { toMinorUnits } from "../../../admin/shared/format"
import { t } from "./messages"
import { RefundPreview } from "./refund-preview"
import {
  firstUnits,
  linesOf,
  UnitFields,
  unitsIn,
  unitsQuery,
  withLimits,
  type LineWithLimit,
} from "./units"

type Props = { order: Order }

/** The units of each line that are not part of a return yet. */
function returnable(order: Order): LineWithLimit[] {
  const announced = order.returns.flatMap(({ status, items }) =>
    status === "requested" ? items : [],
  )
  const countOf = (id: string): number =>
    announced.reduce((sum, each) => sum + (each.item_id === id ? each.quantity : 0), 0)
  return withLimits(
    linesOf(order),
    ({ id, quantity, canceled_quantity, returned_quantity }) =>
      quantity - canceled_quantity - (returned_quantity ?? 0) - countOf(id),
  )
}

export function OpenReturn({ order }: Props): ReactElement | null {
  const lines = returnable(order)
  const options =
    useGet<{ shipping_options: ShippingOption[] }>("/shipping-options", {
      region_id: order.region_id,
      is_return: true,
      store_id: order.store_id,
    }).data?.shipping_options ?? []
  if (!lines.length) return null
  const hasUnsent = lines.some(({ line }) => (line.fulfilled_quantity ?? 0) < line.quantity)
  return (
    <Action
      label={t("returns.open.label")}
      hint={t(hasUnsent ? "returns.open.hintWithUnsent" : "returns.open.hint")}
      onSubmit={({ option_id, note, ...values }, api) =>
        api.post(`/orders/${order.id}/return`, {
          items: unitsIn(values, lines).map((each) => ({ ...each, note })),
          return_shipping: option_id ? { option_id } : undefined,
        })
      }
    >
      <UnitFields lines={lines} />
      {options.length > 0 && (
        <SelectField
          label={t("returns.shipping.label")}
          name="option_id"
          options={[
            ["", t("returns.shipping.none")],
            ...options.map(({ id, name }): Option => [id, name]),
          ]}
        />
      )}
      <TextField label={t("orders.note")} name="note" />
    </Action>
  )
}

function ReceiptFields({
  id,
  lines,
  code,
}: {
  id: string
  lines: LineWithLimit[]
  code: string
}): ReactElement {
  const [quantities, setQuantities] = useState(firstUnits(lines, true))
  const [refund, setRefund] = useState("")
  const units = unitsQuery(quantities, lines)
  return (
    <>
      <UnitFields
        lines={lines}
        startsFull
        onChange={(lineId, quantity) => setQuantities({ ...quantities, [lineId]: quantity })}
      />
      <Check label={t("returns.receive.restock")} name="restock" defaultChecked />
      <MoneyField
        label={t("returns.receive.refund")}
        hint={t("returns.receive.refundHint")}
        name="refund"
        code={code}
        onChange={({ target }) => setRefund(target.value)}
      />
      <RefundPreview
        path={units && Number(refund) >= 0 ? `/returns/${id}/refund-preview` : null}
        query={{ units, refund: refund && toMinorUnits(refund, code) }}
        placeholder={t("refundPreview.needsUnits")}
      />
    </>
  )
}

export function ReturnActions({
  order,
  request: { id, items },
}: Props & { request: Return }): ReactElement {
  const lines = withLimits(
    linesOf(order),
    (line) => items.find(({ item_id }) => item_id === line.id)?.quantity ?? 0,
  )
  const code = order.currency_code
  return (
    <>
      <Action
        label={t("returns.receive.label")}
        isPrimary
        title={t("returns.receive.title")}
        hint={t("returns.receive.hint")}
        fieldByReason={{ amount_over_remaining: "refund", amount_over_unrefunded_units: "refund" }}
        onSubmit={({ refund, restock, ...values }, api) =>
          api.post(`/returns/${id}/receive`, {
            items: unitsIn(values, lines),
            refund: refund ? toMinorUnits(refund, code) : undefined,
            restock: Boolean(restock),
          })
        }
      >
        <ReceiptFields {...{ id, lines, code }} />
      </Action>
      <Action
        label={t("returns.decline.label")}
        title={t("returns.decline.title")}
        hint={t("returns.decline.hint")}
        isDangerous
        onSubmit={(_, api) => api.post(`/returns/${id}/cancel`)}
      />
    </>
  )
}
