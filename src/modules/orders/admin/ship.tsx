import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet, type Api } from "../../../admin/shared/api"
import { changedOf, type Edits, type Values } from "../../../admin/shared/edits"
import { Check, Field, SelectField, type Option } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { Warning } from "../../../admin/shared/layout"
import { forEachRow } from "../../../admin/shared/table"
import { fullName } from "../../../platform/language/addresses"
import type { Carrier } from "../../../types/carriers"
import { t } from "./messages"
import { numberOf, usePayments, useShippingStates } from "./statuses"
import {
  isWaitingReplacement,
  replacementText,
  UnitFields,
  unitsIn,
  unitsText,
  withLimits,
  type LineWithLimit,
} from "./units"

function CarrierField(): ReactElement {
  const carriers = useGet<{ carriers: Carrier[] }>("/carriers").data?.carriers ?? []
  return (
    <SelectField
      label={t("ship.carrier.label")}
      hint={t("ship.carrier.hint")}
      name="carrier"
      options={[["", t("ship.carrier.other")], ...carriers.map(({ name }): Option => [name, name])]}
    />
  )
}

function UnpaidWarning({ orders }: { orders: Order[] }): ReactElement | null {
  const payments = usePayments(orders)
  const unpaid = orders.filter(({ id }) => payments?.[id] === "not_paid")
  if (payments && !unpaid.length) return null
  return (
    <>
      <Warning>
        {payments
          ? t("ship.unpaid.warning", { orders: unpaid.map(numberOf).join(", ") })
          : t("ship.unpaid.checking")}
      </Warning>
      <Check label={t("ship.unpaid.confirm")} required />
    </>
  )
}

function AddressWarning({ orders }: { orders: Order[] }): ReactElement | null {
  const states = useShippingStates(orders)
  const unusable = orders.filter(({ id }) => states?.[id]?.address_problems.length)
  if (!unusable.length) return null
  return (
    <Warning>{t("ship.unusableAddress", { orders: unusable.map(numberOf).join(", ") })}</Warning>
  )
}

function OpenReturnWarning({
  order,
  lines,
}: {
  order: Order
  lines: LineWithLimit[]
}): ReactElement | null {
  const units = order.returns
    .flatMap(({ status, items }) => (status === "requested" ? items : []))
    .filter(({ item_id }) => lines.some(({ line }) => line.id === item_id))
  if (!units.length) return null
  return <Warning>{t("ship.openReturn", { items: unitsText(order, units) })}</Warning>
}

/**
 * Capturing a payment delivers its gift cards. Gift cards paid for under an earlier release need this
 * button.
 */
function SendGiftCards({ order }: { order: Order }): ReactElement | null {
  const isWaiting = order.items.some((line) => line.is_giftcard && !line.fulfilled_quantity)
  if (!isWaiting || order.payment_status === "awaiting") return null
  return (
    <Action
      label={t("ship.giftCards.label")}
      isPrimary
      hint={t("ship.giftCards.hint")}
      onSubmit={(_, api) => api.post(`/orders/${order.id}/ship`)}
    />
  )
}

export function Ship({ order }: { order: Order }): ReactElement | null {
  const left = useGet<{ items: { item_id: string; quantity: number }[] }>(
    `/orders/${order.id}/ship`,
  ).data?.items
  if (!left) return null
  const lines = withLimits(
    order.items,
    ({ id }) => left.find(({ item_id }) => item_id === id)?.quantity ?? 0,
  )
  const hasPacked = order.fulfillments.some(
    ({ shipped_at, canceled_at }) => !shipped_at && !canceled_at,
  )
  if ((!lines.length && !hasPacked) || !order.shipping_methods.length)
    return <SendGiftCards order={order} />

  const replacements = order.claims.filter(isWaitingReplacement).map(replacementText).join("\n")

  function ship(values: Values, api: Api, _: FormData, edits: Edits): Promise<unknown> {
    const isPartial = lines.some(({ line }) => line.id in edits.values)
    return api.post(`/orders/${order.id}/ship`, {
      ...changedOf(edits, ["carrier", "tracking_number", "tracking_url"]),
      items: isPartial ? unitsIn(values, lines) : undefined,
    })
  }

  return (
    <Action
      label={t("ship.label")}
      isPrimary
      title={t("ship.title", { orders: numberOf(order) })}
      hint={t("ship.hint")}
      onSubmit={ship}
    >
      <UnpaidWarning orders={[order]} />
      <AddressWarning orders={[order]} />
      <OpenReturnWarning {...{ order, lines }} />
      <UnitFields lines={lines} startsFull />
      {replacements && (
        <p className="txt-small whitespace-pre-line">
          {t("ship.withReplacements", { items: replacements })}
        </p>
      )}
      <CarrierField />
      <Field label={t("ship.trackingNumber")} name="tracking_number" />
      <Field
        label={t("ship.trackingLink.label")}
        hint={t("ship.trackingLink.hint")}
        name="tracking_url"
        type="url"
      />
    </Action>
  )
}

export const ShipSeveral = ({ orders }: { orders: Order[] }): ReactElement => (
  <Action
    label={t("ship.label")}
    isPrimary
    title={t("ship.title", { orders: orders.map(numberOf).join(", ") })}
    hint={t("ship.selectedHint")}
    onSubmit={(values, api) =>
      forEachRow(orders, numberOf, ({ id }) =>
        api.post(`/orders/${id}/ship`, { carrier: values.carrier, tracking_number: values[id] }),
      )
    }
  >
    <UnpaidWarning orders={orders} />
    <AddressWarning orders={orders} />
    <CarrierField />
    {orders.map((order) => (
      <Field
        key={order.id}
        label={t("ship.trackingNumberOf", { order: numberOf(order) })}
        hint={fullName(order.shipping_address)}
        name={order.id}
      />
    ))}
  </Action>
)
