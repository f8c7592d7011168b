import type { ReactElement, ReactNode } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import { Money } from "../../../../admin/shared/values"
import type { Balance } from "../../../../types/money"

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
