import type { ClaimOrder, Fulfillment, Order, Return, ShippingOption } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet, type Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import {
  Field,
  MoneyField,
  SelectField,
  TextField,
  type Option,
} from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { formatMoney, toMinorUnits } from "../../../admin/shared/format"
import { t as common } from "../../../admin/shared/messages"
import { t } from "./messages"
import { withLimits, linesOf, UnitFields, unitsIn, type LineWithLimit } from "./units"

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
    ({ id, quantity, returned_quantity }) => quantity - (returned_quantity ?? 0) - countOf(id),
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
  return (
    <Action
      label={t("returns.open.label")}
      hint={t("returns.open.hint")}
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
        onSubmit={({ refund, ...values }, api) =>
          api.post(`/returns/${id}/receive`, {
            items: unitsIn(values, lines),
            refund: refund ? toMinorUnits(refund, code) : undefined,
          })
        }
      >
        <UnitFields lines={lines} startsFull />
        <MoneyField
          label={t("returns.receive.refund")}
          hint={t("returns.receive.refundHint")}
          name="refund"
          code={code}
        />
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

export function MakeClaim({ order }: Props): ReactElement | null {
  const lines = withLimits(
    linesOf(order),
    ({ shipped_quantity, returned_quantity }) => (shipped_quantity ?? 0) - (returned_quantity ?? 0),
  )
  if (!lines.length) return null

  function claim({ type, reason, note, ...values }: Values, api: Api): Promise<unknown> {
    const units = unitsIn(values, lines)
    const replacement = type === "replace" && {
      additional_items: units.map(({ item_id, quantity }) => ({
        quantity,
        variant_id: lines.find(({ line }) => line.id === item_id)?.line.variant_id,
      })),
      shipping_methods: order.shipping_methods
        .slice(0, 1)
        .map(({ shipping_option_id }) => ({ option_id: shipping_option_id, price: 0 })),
    }
    return api.post(`/orders/${order.id}/claims`, {
      type,
      claim_items: units.map((each) => ({ ...each, reason, note })),
      ...replacement,
    })
  }

  return (
    <Action label={t("claims.make.label")} hint={t("claims.make.hint")} onSubmit={claim}>
      <UnitFields lines={lines} />
      <SelectField
        label={t("claims.reason.label")}
        name="reason"
        options={[
          ["production_failure", t("claims.reason.faulty")],
          ["wrong_item", t("claims.reason.wrongItem")],
          ["missing_item", t("claims.reason.missing")],
          ["other", t("claims.reason.other")],
        ]}
      />
      <SelectField
        label={t("claims.type.label")}
        name="type"
        options={[
          ["replace", t("claims.type.replace")],
          ["refund", t("claims.type.refund")],
        ]}
      />
      <TextField label={t("orders.note")} name="note" />
    </Action>
  )
}

export function ReplacementActions({ order, claim }: Props & { claim: ClaimOrder }): ReactElement {
  const path = `/orders/${order.id}/claims/${claim.id}`
  const packedOf = (made?: ClaimOrder): Fulfillment | undefined =>
    made?.fulfillments.find(({ canceled_at, shipped_at }) => !canceled_at && !shipped_at)

  async function ship({ tracking_number }: Values, api: Api): Promise<unknown> {
    const parcel =
      packedOf(claim) ??
      packedOf(
        (await api.post<Props>(`${path}/fulfillments`)).order.claims.find(
          ({ id }) => id === claim.id,
        ),
      )
    return api.post(`${path}/shipments`, {
      fulfillment_id: parcel?.id,
      tracking_numbers: tracking_number ? [tracking_number] : [],
    })
  }

  return (
    <>
      <Action label={t("claims.ship.label")} isPrimary hint={t("claims.ship.hint")} onSubmit={ship}>
        <Field label={t("claims.ship.tracking")} name="tracking_number" />
      </Action>
      <Action
        label={t("claims.cancel.label")}
        hint={t("claims.cancel.hint")}
        isDangerous
        onSubmit={(_, api) => api.post(`${path}/cancel`)}
      />
    </>
  )
}

export function Refund({
  order: { id, refundable_amount, currency_code: code },
}: Props): ReactElement {
  return (
    <Action
      label={t("orders.refund.label")}
      hint={t("orders.refund.hint", { amount: formatMoney(refundable_amount, code) })}
      isDangerous
      onSubmit={({ amount, note }, api) =>
        api.post(`/orders/${id}/refund`, {
          amount: toMinorUnits(amount, code),
          reason: "other",
          note,
        })
      }
    >
      <MoneyField label={common("label.amount")} name="amount" code={code} required />
      <TextField label={t("orders.note")} name="note" />
    </Action>
  )
}
