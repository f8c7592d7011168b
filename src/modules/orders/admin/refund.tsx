import type { Order } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { MoneyField, TextField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { formatMoney, toMinorUnits } from "../../../admin/shared/format"
import { t as common } from "../../../admin/shared/messages"
import { t } from "./messages"
import { RefundPreview } from "./refund-preview"

type Props = { order: Order }

function RefundFields({
  order: { id, children, refundable_amount, currency_code: code },
}: Props): ReactElement {
  const [amount, setAmount] = useState(0)
  const stores = children?.length
    ? Object.fromEntries(children.map((part) => [part.id, part.store?.name]))
    : undefined
  return (
    <>
      <MoneyField
        label={common("label.amount")}
        name="amount"
        code={code}
        required
        onChange={({ target }) => setAmount(toMinorUnits(target.value, code))}
      />
      <TextField
        label={t("orders.note")}
        hint={stores && t("orders.refund.noteHint")}
        name="note"
      />
      <RefundPreview
        path={amount > 0 && amount <= refundable_amount ? `/orders/${id}/refund-preview` : null}
        query={{ amount }}
        placeholder={t("refundPreview.needsAmount", { most: formatMoney(refundable_amount, code) })}
        stores={stores}
      />
    </>
  )
}

export function Refund({ order }: Props): ReactElement {
  const { id, refundable_amount, currency_code: code } = order
  return (
    <Action
      label={t("orders.refund.label")}
      hint={t("orders.refund.hint", { amount: formatMoney(refundable_amount, code) })}
      isDangerous
      fieldByReason={{ refund_over_remaining: "amount", refund_amount_not_positive: "amount" }}
      onSubmit={({ amount, note }, api) =>
        api.post(`/orders/${id}/refund`, {
          amount: toMinorUnits(amount, code),
          reason: "other",
          note,
        })
      }
    >
      <RefundFields order={order} />
    </Action>
  )
}
