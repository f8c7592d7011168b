import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { formatDecimal, formatMoney } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Facts, Loaded } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Rows } from "../../../../admin/shared/table"
import { isStaff } from "../../../../admin/shell/role"
import type { Earnings, Settlement } from "../../../../types/money"
import { ReleaseEarnings } from "../books/release-earnings"
import { t } from "../messages"

function EarningsCard({ order }: Pick<OrderDetailsWidgetProps, "order">): ReactElement {
  const query = useGet<{ earnings: Earnings; settlements: Settlement[] }>(
    `/orders/${order.id}/earnings`,
  )
  const money = (amount: number): string => formatMoney(amount, order.currency_code)
  const isExpected = query.data?.earnings.is_captured === false && order.status !== "canceled"
  const isHeld = query.data?.earnings.is_held
  const lines = order.items.flatMap(({ title, commission }) => {
    if (!commission) return []
    const { base, fixed_fee, amount } = commission
    const rate = formatDecimal(commission.rate)
    const terms = fixed_fee
      ? t("earnings.terms.rateAndFee", { rate, base: money(base), fee: money(fixed_fee) })
      : t("earnings.terms.rate", { rate, base: money(base) })
    return { title, terms, amount }
  })
  const shipping = (query.data?.settlements ?? [])
    .filter(({ quantity, commission }) => !quantity && commission)
    .map(({ commission }) => ({
      title: common("label.shipping"),
      terms: t("earnings.terms.shipping"),
      amount: commission,
    }))
  return (
    <Card
      title={t("earnings.title")}
      hint={isHeld ? t("earnings.heldHint") : isExpected && t("earnings.expectedHint")}
      actions={isHeld && !isStaff() && <ReleaseEarnings orderId={order.id} />}
    >
      <Loaded query={query}>
        {({ earnings: { parts, total } }) => (
          <Facts
            of={{
              ...Object.fromEntries(
                parts.map(({ type, amount }) => [
                  labelKey(t(`ledger.entryType.${type}`)),
                  money(amount),
                ]),
              ),
              [labelKey(t("earnings.total"))]: money(total),
            }}
          />
        )}
      </Loaded>
      <Rows
        rows={[...lines, ...shipping]}
        empty={t("earnings.noCommission")}
        columns={{
          [labelKey(t("earnings.line"))]: ({ title }) => title,
          [labelKey(t("earnings.terms.heading"))]: ({ terms }) => terms,
          [labelKey(t("commission.title"))]: ({ amount }) => money(amount),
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
