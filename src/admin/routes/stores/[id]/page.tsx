import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useParams } from "react-router-dom"
import { useGet } from "../../../shared/api"
import { BackLink, Link, Loaded, Stack } from "../../../shared/layout"
import { Zone } from "../../../shared/zone"
import { LegalCard } from "../../../stores/legal"
import { t } from "../../../stores/messages"
import { ProfileCard } from "../../../stores/profile"
import { hasStaff, StatusActions } from "../../../stores/status-actions"
import { OrdersCard, ProductsCard } from "../../../stores/orders-and-products"
import { InvitesCard, TeamCard } from "../../../team/team"

const StorePage = (): ReactElement => {
  const query = useGet<{ store: Store }>(`/stores/${useParams().id}`)
  return (
    <Stack>
      <BackLink to="/a/stores">{t("stores.back")}</BackLink>
      <Loaded query={query}>
        {({ store }) => (
          <>
            <ProfileCard store={store} actions={<StatusActions store={store} />} />
            <LegalCard store={store} />
            <Zone name="store.details.after" store={store} />
            <OrdersCard storeId={store.id} />
            <ProductsCard storeId={store.id} />
            {!store.is_default && <TeamCard storeId={store.id} />}
            {!store.is_default && hasStaff(store) && <InvitesCard storeId={store.id} />}
            <Zone name="store.trade.after" store={store} />
            <Link to={`/a/audit-log?store_id=${store.id}`}>{t("stores.auditLog")}</Link>
          </>
        )}
      </Loaded>
    </Stack>
  )
}

export default StorePage
