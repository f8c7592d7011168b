import { useAdminGetSession } from "medusa-react"
import type { PropsWithChildren, ReactElement } from "react"
import { useLocation } from "react-router-dom"
import type { StoreView } from "../../types/store"
import { useGet } from "../shared/api"
import { Card, Link, Loaded, Note } from "../shared/layout"
import { t } from "./messages"
import { HAS_OVERVIEW, HOME, mayOpen } from "./page-access"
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

/** Wraps the whole dashboard, and sets the user's role before any menu is rendered. */
export function Shell({ children }: PropsWithChildren): ReactElement {
  const { user } = useAdminGetSession()
  if (user?.store_id === null) return <SuperAdminShell>{children}</SuperAdminShell>
  setRole(user?.role === "admin" ? "store-admin" : "member")
  return <>{children}</>
}

/** Wraps each page. A page that the role may not open is not rendered, even when its URL is typed in. */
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
