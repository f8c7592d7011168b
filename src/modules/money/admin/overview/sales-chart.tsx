import type { ReactElement } from "react"
import {
  Bar,
  BarChart,
  CartesianGrid,
  Legend,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts"
import { formatMoney } from "../../../../admin/shared/format"
import { isStaff } from "../../../../admin/shell/role"
import type { CurrencyOverview } from "../../../../types/overview"

const dayOf = (date: unknown): string =>
  new Date(String(date)).toLocaleDateString("en-GB", {
    day: "numeric",
    month: "short",
    timeZone: "UTC",
  })

export function SalesChart({ days, currency_code }: CurrencyOverview): ReactElement {
  const money = (amount: unknown): string => formatMoney(Number(amount), currency_code)
  const [key, name] = isStaff() ? ["earnings", "Earnings"] : ["commission", "Commission"]
  return (
    <figure aria-label="Sales by day" className="txt-compact-xsmall px-8 pb-6">
      <ResponsiveContainer height={240}>
        <BarChart data={days} barGap={0}>
          <CartesianGrid vertical={false} stroke="#e5e7eb" />
          <XAxis dataKey="date" tickFormatter={dayOf} minTickGap={32} tickLine={false} />
          <YAxis
            tickFormatter={money}
            width="auto"
            allowDecimals={false}
            axisLine={false}
            tickLine={false}
          />
          <Tooltip formatter={money} labelFormatter={dayOf} cursor={{ fill: "#f3f4f6" }} />
          <Legend itemSorter={null} />
          <Bar dataKey="gross_sales" name="Gross sales" fill="#7c3aed" isAnimationActive={false} />
          <Bar dataKey={key} name={name} fill="#0d9488" isAnimationActive={false} />
        </BarChart>
      </ResponsiveContainer>
    </figure>
  )
}
