import type { DiscountDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { MoneyField } from "../shared/fields"
import { Action } from "../shared/form"
import { formatMoney, toMinorUnits } from "../shared/format"
import { Card } from "../shared/layout"

const DiscountCapWidget = ({ discount }: DiscountDetailsWidgetProps): ReactElement => {
  const { id, max_amount, regions } = discount
  const codes = [...new Set(regions.map(({ currency_code }) => currency_code))]
  const [code = "usd"] = codes
  const caps = max_amount === null ? [] : codes.map((each) => formatMoney(max_amount, each))
  return (
    <Card
      title="Maximum amount"
      hint={
        max_amount === null
          ? "There is no limit to what this code takes off one purchase."
          : `This code takes at most ${caps.join(" or ") || max_amount} off one purchase.`
      }
      actions={
        <Action
          label="Edit"
          title="Edit the maximum amount"
          hint="It counts at once, also in carts that already hold the code."
          submit="Save"
          onSubmit={({ amount }, api) =>
            api.post(`/discounts/${id}`, { max_amount: amount ? toMinorUnits(amount, code) : null })
          }
        >
          <MoneyField
            label="Maximum amount"
            hint="Leave it empty for no limit."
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
