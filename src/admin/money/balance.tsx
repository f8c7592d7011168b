import type { ReactElement, ReactNode } from "react"
import type { Balance } from "../../types/money"
import { useGet } from "../shared/api"
import { Card, Loaded } from "../shared/layout"
import { Rows } from "../shared/table"
import { Money } from "../shared/values"

const column =
  (name: Exclude<keyof Balance, "currency_code">) =>
  (balance: Balance): ReactNode => <Money amount={balance[name]} code={balance.currency_code} />

export function BalanceCard({
  storeId,
  actions,
}: {
  storeId?: string
  actions?: ReactNode
}): ReactElement {
  const query = useGet<{ balances: Balance[] }>("/balance", { store_id: storeId })
  return (
    <Card
      title="Balance"
      hint="Earnings are pending until an order is shipped and its hold is over."
      actions={actions}
    >
      <Loaded query={query}>
        {({ balances }) => (
          <Rows
            rows={balances}
            empty="Nothing has been earned yet."
            columns={{
              Currency: ({ currency_code }) => currency_code.toUpperCase(),
              Pending: column("pending"),
              Available: column("available"),
              "On its way": column("in_transit"),
              "Paid out": column("paid"),
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}
