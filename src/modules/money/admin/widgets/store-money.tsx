import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { BalanceCard } from "../books/balance"
import { LedgerCard } from "../books/ledger"
import { PayoutAccountCard } from "../books/payout-account"
import { PayoutRunCard } from "../books/payout-run"
import { RulesCard } from "../commission/rules"

const StoreMoneyWidget = ({ store: { id, is_default } }: { store: Store }): ReactElement => (
  <>
    {!is_default && (
      <>
        <RulesCard storeId={id} />
        <BalanceCard storeId={id} />
        <PayoutRunCard storeId={id} />
        <PayoutAccountCard storeId={id} />
      </>
    )}
    <LedgerCard storeId={id} />
  </>
)

export const config: WidgetConfig = { zone: "store.trade.after" }

export default StoreMoneyWidget
