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
  type LegendPayload,
} from "recharts"
import { formatMoney, formatShortDay } from "../../../../admin/shared/format"
import { isStaff } from "../../../../admin/shell/role"
import type { CurrencyOverview } from "../../../../types/overview"
import { t } from "../messages"

/** Recharts does not promise that every label it asks for is one of the data's days. */
const dayOf = (label: unknown): string =>
  Number.isNaN(Date.parse(String(label))) ? "" : formatShortDay(String(label))

/** Recharts' own legend labels its colours in English. */
const ChartLegend = ({ payload = [] }: { payload?: readonly LegendPayload[] }): ReactElement => (
  <ul className="gap-x-base flex flex-wrap justify-center">
    {payload.map(({ value, color }) => (
      <li key={color} className="gap-2xsmall flex items-center">
        <span className="h-2.5 w-3" style={{ background: color }} />
        {value}
      </li>
    ))}
  </ul>
)

export function SalesChart({ days, currency_code }: CurrencyOverview): ReactElement {
  const money = (amount: unknown): string => formatMoney(Number(amount), currency_code)
  const [key, name] = isStaff()
    ? ["earnings", t("earnings.title")]
    : ["commission", t("commission.title")]
  return (
    <figure dir="ltr" aria-label={t("sales.chart")} className="txt-compact-xsmall px-8 pb-6">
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
          <Legend itemSorter={null} content={ChartLegend} />
          <Bar
            dataKey="gross_sales"
            name={t("sales.gross")}
            fill="#374151"
            isAnimationActive={false}
          />
          <Bar dataKey={key} name={name} fill="#0d9488" isAnimationActive={false} />
        </BarChart>
      </ResponsiveContainer>
    </figure>
  )
}
