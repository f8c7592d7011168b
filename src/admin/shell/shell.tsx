import { useAdminGetSession } from "medusa-react"
import type { PropsWithChildren, ReactElement } from "react"
import { useLocation } from "react-router-dom"
import type { StoreView } from "../../types/store"
import { useGet } from "../shared/api"
import { Card, Link, Loaded, Note } from "../shared/layout"
import { t } from "./messages"
import { HAS_OVERVIEW, HOME, mayOpen } from "./offered"
import { OmittedNotice } from "./omitted-notice"
import { isStaff, setRole } from "./role"
import { StoreNotice } from "./store-notice"
import { StoreViewFrame } from "./store-view"

function SuperAdminShell({ children }: PropsWithChildren): ReactElement {
  const query = useGet<{ store_view: StoreView | null }>("/store-view")
  return (
    <Loaded query={query}>
      {({ store_view }) => {
        setRole(store_view ? "support" : "super-admin")
        return <StoreViewFrame view={store_view}>{children}</StoreViewFrame>
      }}
    </Loaded>
  )
}

/** Around the whole dashboard: finds out who is looking before any menu is drawn. */
export function Shell({ children }: PropsWithChildren): ReactElement {
  const { user } = useAdminGetSession()
  if (user?.store_id === null) return <SuperAdminShell>{children}</SuperAdminShell>
  setRole(user?.role === "admin" ? "store-admin" : "member")
  return <>{children}</>
}

/** Around each page. One that is not offered is not drawn, also when its address is typed in. */
export function Page({ children }: PropsWithChildren): ReactElement {
  const { pathname } = useLocation()
  return (
    <>
      {isStaff() && <StoreNotice />}
      <OmittedNotice />
      {mayOpen(pathname) ? (
        children
      ) : (
        <Card title={t("forbiddenPage.title")}>
          <Note>
            <Link to={HOME}>
              {HAS_OVERVIEW ? t("forbiddenPage.goToOverview") : t("forbiddenPage.goToOrders")}
            </Link>
          </Note>
        </Card>
      )}
    </>
  )
}
