import type { ReactElement, ReactNode } from "react"
import { useGet } from "../../../../admin/shared/api"
import { useCurrencies } from "../../../../admin/shared/currencies"
import { Panel } from "../../../../admin/shared/form"
import { formatMoney, formatTime } from "../../../../admin/shared/format"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import { Money, OrderLink } from "../../../../admin/shared/values"
import type { AdminPayout } from "../../../../types/admin"
import type { Cause, Outlook } from "../../../../types/money"

const WAITS = {
  shipment: "After it is shipped, and the hold",
  review: "When the marketplace releases it",
  dispute: "When its dispute ends",
  refund: "When its failed refund is made good",
}

const causeOf = ({ order_id, display_id, reason }: Cause): ReactNode =>
  order_id ? (
    <OrderLink id={order_id} display_id={display_id ?? 0} />
  ) : (
    (reason ?? "Carried over from other payouts")
  )

const Causes = ({
  causes,
  code,
  empty,
}: {
  causes: Cause[]
  code: string
  empty: string
}): ReactElement => (
  <Rows
    rows={causes}
    empty={empty}
    columns={{ For: causeOf, Amount: ({ amount }) => <Money amount={amount} code={code} /> }}
  />
)

function nextPayout({ next_payout_at, minimums }: Outlook, [code = "usd"]: string[]): string {
  const minimum = minimums[code] ?? minimums.default
  const when = next_payout_at
    ? `The next payout is on ${formatTime(next_payout_at)}, of what is available by then.`
    : "The marketplace makes payouts by hand."
  return minimum ? `${when} The smallest is ${formatMoney(minimum, code)}.` : when
}

export function OutlookCards({ storeId }: { storeId?: string }): ReactElement {
  const [query, codes] = [
    useGet<{ outlook: Outlook }>("/balance/outlook", { store_id: storeId }),
    useCurrencies(),
  ]
  return (
    <Loaded query={query}>
      {({ outlook }) => (
        <>
          {outlook.shortfalls.map(({ currency_code: code, causes }) => (
            <Card
              key={code}
              title={`Why the ${code.toUpperCase()} balance is below zero`}
              hint="More has gone back, by refunds or adjustments, than was left after the last payout. New earnings cover it first."
            >
              <Causes {...{ causes, code }} empty="A payout was larger than what has stayed." />
            </Card>
          ))}
          <Card title="Still pending" hint={nextPayout(outlook, codes)}>
            <Rows
              rows={outlook.pending}
              empty="Nothing is pending."
              columns={{
                Order: (order) => <OrderLink {...order} />,
                Available: ({ waits_for, available_at }) =>
                  waits_for === "hold" ? formatTime(available_at ?? "") : WAITS[waits_for],
                Amount: ({ amount, currency_code }) => (
                  <Money amount={amount} code={currency_code} />
                ),
              }}
            />
          </Card>
        </>
      )}
    </Loaded>
  )
}

function Cover({ id, currency_code }: AdminPayout): ReactElement {
  const query = useGet<{ parts: Cause[] }>(`/payouts/${id}/orders`)
  return (
    <Loaded query={query}>
      {({ parts }) => <Causes causes={parts} code={currency_code} empty="Nothing." />}
    </Loaded>
  )
}

export const PayoutCover = (payout: AdminPayout): ReactElement => (
  <Panel
    label="Orders"
    title="What this payout covers"
    hint={formatMoney(payout.amount, payout.currency_code)}
  >
    {() => <Cover {...payout} />}
  </Panel>
)
