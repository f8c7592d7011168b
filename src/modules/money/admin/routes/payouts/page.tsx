import type { RouteConfig } from "@medusajs/admin"
import { CurrencyDollar } from "@medusajs/icons"
import type { ReactElement } from "react"
import { Card, Stack } from "../../../../../admin/shared/layout"
import { isStaff, role } from "../../../../../admin/shell/role"
import { BalanceCard } from "../../books/balance"
import { LedgerCard } from "../../books/ledger"
import { OutlookCards } from "../../books/outlook"
import { PayoutAccountCard } from "../../books/payout-account"
import { PayoutRunCard } from "../../books/payout-run"
import { PayoutTable } from "../../books/payouts"
import { t } from "../../messages"

const PayoutsPage = (): ReactElement => {
  if (!isStaff()) return <PayoutRunCard />
  return (
    <Stack>
      <BalanceCard />
      <OutlookCards />
      {role() !== "member" && <PayoutAccountCard />}
      <Card title={t("payouts.title")}>
        <PayoutTable />
      </Card>
      <LedgerCard />
    </Stack>
  )
}

export const config: RouteConfig = { link: { label: t("payouts.title"), icon: CurrencyDollar } }

export default PayoutsPage
