import type { RouteConfig } from "@medusajs/admin"
import { CurrencyDollar } from "@medusajs/icons"
import type { ReactElement } from "react"
import { BalanceCard } from "../../money/balance"
import { LedgerCard } from "../../money/ledger"
import { PayoutAccountCard } from "../../money/payout-account"
import { PayoutRunCard } from "../../money/payout-run"
import { PayoutTable } from "../../money/payouts"
import { Card, Stack } from "../../shared/layout"
import { isStaff, role } from "../../shell/role"

const PayoutsPage = (): ReactElement => {
  if (!isStaff()) return <PayoutRunCard />
  return (
    <Stack>
      <BalanceCard />
      {role() !== "member" && <PayoutAccountCard />}
      <Card title="Payouts">
        <PayoutTable />
      </Card>
      <LedgerCard />
    </Stack>
  )
}

export const config: RouteConfig = { link: { label: "Payouts", icon: CurrencyDollar } }

export default PayoutsPage
