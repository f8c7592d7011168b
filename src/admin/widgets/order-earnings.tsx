import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import type { Earnings } from "../../types/money"
import { useGet } from "../shared/api"
import { formatMoney, inWords } from "../shared/format"
import { Card, Facts, Loaded } from "../shared/layout"
import { Rows } from "../shared/table"

function EarningsCard({ order }: Pick<OrderDetailsWidgetProps, "order">): ReactElement {
  const query = useGet<{ earnings: Earnings }>(`/orders/${order.id}/earnings`)
  const money = (amount: number): string => formatMoney(amount, order.currency_code)
  const isExpected = query.data?.earnings.is_captured === false && order.status !== "canceled"
  return (
    <Card
      title="Earnings"
      hint={isExpected && "They enter the balance once the payment is captured."}
      className="mb-base"
    >
      <Loaded query={query}>
        {({ earnings: { parts, total } }) => (
          <Facts
            of={{
              ...Object.fromEntries(
                parts.map(({ type, amount }) => [inWords(type), money(amount)]),
              ),
              "The store earns": money(total),
            }}
          />
        )}
      </Loaded>
      <Rows
        rows={order.items.flatMap(({ title, commission }) =>
          commission ? { title, ...commission } : [],
        )}
        empty="No commission was taken."
        columns={{
          Line: ({ title }) => title,
          Terms: ({ rate, base, fixed_fee }) =>
            `${rate}% of ${money(base)}${fixed_fee ? ` + ${money(fixed_fee)} a unit` : ""}`,
          Commission: ({ amount }) => money(amount),
        }}
      />
    </Card>
  )
}

const OrderEarningsWidget = ({ order }: OrderDetailsWidgetProps): ReactElement | null => {
  if (!order.parent_order_id) return null
  // Medusa's own forms know nothing of these figures, so a change of the order fetches them anew.
  return (
    <EarningsCard
      key={`${order.status} ${order.payment_status} ${order.refunded_total}`}
      order={order}
    />
  )
}

export const config: WidgetConfig = { zone: "order.details.after" }

export default OrderEarningsWidget
