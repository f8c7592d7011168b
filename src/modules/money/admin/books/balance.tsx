import type { ReactElement, ReactNode } from "react"
import { useGet } from "../../../../admin/shared/api"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Rows } from "../../../../admin/shared/table"
import { Money } from "../../../../admin/shared/values"
import type { Balance } from "../../../../types/money"
import { t } from "../messages"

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
    <Card title={t("balance.title")} hint={t("balance.hint")} actions={actions}>
      <Loaded query={query}>
        {({ balances }) => (
          <Rows
            rows={balances}
            empty={t("balance.empty")}
            columns={{
              [labelKey(common("label.currency"))]: ({ currency_code }) =>
                currency_code.toUpperCase(),
              [labelKey(t("balance.pending"))]: column("pending"),
              [labelKey(t("balance.available"))]: column("available"),
              [labelKey(t("balance.inTransit"))]: column("in_transit"),
              [labelKey(t("balance.paid"))]: column("paid"),
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}
