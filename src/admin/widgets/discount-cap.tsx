import type { DiscountDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { t } from "../lists/messages"
import { MoneyField } from "../shared/fields"
import { Action } from "../shared/form"
import { formatAlternatives, formatMoney, toMinorUnits } from "../shared/format"
import { Card } from "../shared/layout"
import { t as common } from "../shared/messages"

const DiscountCapWidget = ({ discount }: DiscountDetailsWidgetProps): ReactElement => {
  const { id, max_amount, regions } = discount
  const codes = [...new Set(regions.map(({ currency_code }) => currency_code))]
  const [code = "usd"] = codes
  const caps = max_amount === null ? [] : codes.map((each) => formatMoney(max_amount, each))
  return (
    <Card
      title={t("discounts.cap.title")}
      hint={
        max_amount === null
          ? t("discounts.cap.none")
          : t("discounts.cap.hint", { amount: formatAlternatives(caps) || max_amount })
      }
      actions={
        <Action
          label={common("action.edit")}
          title={t("discounts.cap.edit.title")}
          hint={t("discounts.cap.edit.hint")}
          submit={common("action.save")}
          onSubmit={({ amount }, api) =>
            api.post(`/discounts/${id}`, { max_amount: amount ? toMinorUnits(amount, code) : null })
          }
        >
          <MoneyField
            label={t("discounts.cap.title")}
            hint={t("discounts.cap.amountHint")}
            name="amount"
            code={code}
            amount={max_amount}
          />
        </Action>
      }
    />
  )
}

export const config: WidgetConfig = { zone: "discount.details.after" }

export default DiscountCapWidget
