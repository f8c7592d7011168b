import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { FieldErrors } from "../../../admin/shared/field-errors"
import { Check } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { t } from "./shipping-messages"
import { UnitFields, unitsIn, withLimits } from "./units"

export function CancelItems({ order }: { order: Order }): ReactElement | null {
  const lines = withLimits(
    order.items.filter(({ is_giftcard }) => !is_giftcard),
    (line) => line.quantity - line.canceled_quantity - (line.fulfilled_quantity ?? 0),
  )
  if (!lines.length) return null
  return (
    <Action
      label={t("cancelItems.label")}
      hint={t("cancelItems.hint")}
      isDangerous
      onSubmit={async (values, api, form) => {
        const items = unitsIn(values, lines)
        if (!items.length) throw new FieldErrors({ [lines[0].line.id]: t("cancelItems.none") })
        await api.post(`/orders/${order.id}/cancel-items`, { items, restock: form.has("restock") })
      }}
    >
      <UnitFields lines={lines} />
      <Check label={t("cancelItems.restock")} name="restock" />
    </Action>
  )
}
