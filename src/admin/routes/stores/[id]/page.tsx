import type { RouteProps } from "@medusajs/admin"
import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useParams } from "react-router-dom"
import { RulesCard } from "../../../commission/rules"
import { CustomFieldsCard } from "../../../custom-fields/card"
import { BalanceCard } from "../../../money/balance"
import { LedgerCard } from "../../../money/ledger"
import { PayoutAccountCard } from "../../../money/payout-account"
import { PayoutRunCard } from "../../../money/payout-run"
import { useGet } from "../../../shared/api"
import { BackLink, Link, Loaded, Stack } from "../../../shared/layout"
import { ProfileCard } from "../../../stores/profile"
import { StatusActions, hasStaff } from "../../../stores/status-actions"
import { OrdersCard, ProductsCard } from "../../../stores/trade"
import { InvitesCard, TeamCard } from "../../../team/team"

const VendorCards = ({ store }: { store: Store }): ReactElement => (
  <>
    <TeamCard storeId={store.id} />
    {hasStaff(store) && <InvitesCard storeId={store.id} />}
    <RulesCard storeId={store.id} />
    <BalanceCard storeId={store.id} />
    <PayoutRunCard storeId={store.id} />
    <PayoutAccountCard storeId={store.id} />
  </>
)

const StorePage = ({ notify }: RouteProps): ReactElement => {
  const query = useGet<{ store: Store }>(`/stores/${useParams().id}`)
  return (
    <Stack>
      <BackLink to="/a/stores">Back to stores</BackLink>
      <Loaded query={query}>
        {({ store }) => (
          <>
            <ProfileCard store={store} actions={<StatusActions store={store} />} />
            <CustomFieldsCard owner="store" record={store} canEdit notify={notify} />
            <OrdersCard storeId={store.id} />
            <ProductsCard storeId={store.id} />
            {!store.is_default && <VendorCards store={store} />}
            <LedgerCard storeId={store.id} />
            <Link to={`/a/audit-log?store_id=${store.id}`}>This store's audit log</Link>
          </>
        )}
      </Loaded>
    </Stack>
  )
}

export default StorePage
