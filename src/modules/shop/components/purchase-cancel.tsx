import type { ReactElement } from "react"
import { lineName } from "../../../platform/language/lines"
import type { OrderActions, Purchase, StoreOrder } from "../../../types/storefront-orders"
import { useShop } from "../web/shop"
import { ActionForm } from "./action-form"
import { Field } from "./form"

type Props = { order: Purchase | StoreOrder; actions: OrderActions }

/** Cancels a whole part while it can be, and offers single units where that is another choice. */
export function CancelForms({ order, actions }: Props): ReactElement {
  const { t } = useShop()
  const isCancelable = actions.cancelable.includes(order.id)
  const lines = order.items.flatMap((item) =>
    (actions.cancelable_items ?? [])
      .filter(({ item_id }) => item_id === item.id)
      .map(({ quantity }) => ({ item, max: quantity })),
  )
  const isOneUnit = lines.length === 1 && lines[0].max === 1
  return (
    <>
      {isCancelable && (
        <ActionForm name="cancel" subject={order.id} label={t("purchase.cancel")}>
          <p>{t("purchase.cancelHint")}</p>
          <button className="button dark">{t("purchase.cancelConfirm")}</button>
        </ActionForm>
      )}
      {lines.length > 0 && !(isCancelable && isOneUnit) && (
        <ActionForm name="cancelUnits" subject={order.id} label={t("purchase.cancelUnits")}>
          <p>{t("purchase.cancelUnitsHint")}</p>
          {lines.map(({ item, max }) => (
            <Field
              key={item.id}
              name={item.id}
              label={t("purchase.cancelQuantity", { title: lineName(item) })}
              defaultValue={lines.length > 1 ? 0 : 1}
              input={{ type: "number", min: 0, max }}
            />
          ))}
          <button className="button dark">{t("purchase.cancelUnitsConfirm")}</button>
        </ActionForm>
      )}
    </>
  )
}

export function CanceledUnits({ order }: Pick<Props, "order">): ReactElement | null {
  const { t } = useShop()
  const lines = order.items.filter(({ canceled_quantity }) => canceled_quantity)
  if (!lines.length || order.status === "canceled") return null
  return (
    <p className="event">
      <b>{t("status.canceled")}</b>
      {lines.map((item) => (
        <span key={item.id}>
          {item.canceled_quantity} × {lineName(item)}
        </span>
      ))}
    </p>
  )
}
