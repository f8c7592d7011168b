import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { formatMoney, inWords } from "../../../../admin/shared/format"
import { Card, Facts, Loaded } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import { isStaff } from "../../../../admin/shell/role"
import type { Earnings, Settlement } from "../../../../types/money"
import { ReleaseEarnings } from "../books/release-earnings"

function EarningsCard({ order }: Pick<OrderDetailsWidgetProps, "order">): ReactElement {
  const query = useGet<{ earnings: Earnings; settlements: Settlement[] }>(
    `/orders/${order.id}/earnings`,
  )
  const money = (amount: number): string => formatMoney(amount, order.currency_code)
  const isExpected = query.data?.earnings.is_captured === false && order.status !== "canceled"
  const isHeld = query.data?.earnings.is_held
  const lines = order.items.flatMap(({ title, commission }) => {
    if (!commission) return []
    const { rate, base, fixed_fee, amount } = commission
    const terms = `${rate}% of ${money(base)}${fixed_fee ? ` + ${money(fixed_fee)} a unit` : ""}`
    return { title, terms, amount }
  })
  const shipping = (query.data?.settlements ?? [])
    .filter(({ quantity, commission }) => !quantity && commission)
    .map(({ commission }) => ({
      title: "Shipping",
      terms: "At its lines' rates",
      amount: commission,
    }))
  return (
    <Card
      title="Earnings"
      hint={
        isHeld
          ? "They far exceed what the shopper paid, and stay pending until a super-admin releases them."
          : isExpected && "They enter the balance once the payment is captured."
      }
      actions={isHeld && !isStaff() && <ReleaseEarnings orderId={order.id} />}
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
        rows={[...lines, ...shipping]}
        empty="No commission was taken."
        columns={{
          Line: ({ title }) => title,
          Terms: ({ terms }) => terms,
          Commission: ({ amount }) => money(amount),
        }}
      />
    </Card>
  )
}

const OrderEarningsWidget = ({ order }: OrderDetailsWidgetProps): ReactElement | null => {
  if (!order.parent_order_id) return null
  return <EarningsCard order={order} />
}

export const config: WidgetConfig = { zone: "order.details.after" }

export default OrderEarningsWidget
