import { useRoutes } from "medusa-dashboard/providers/route-provider"
import { useAdminGetSession, useAdminStore, useMedusa } from "medusa-react"
import { Fragment, type PropsWithChildren, type ReactElement } from "react"
import { matchPath, Navigate, useLocation } from "react-router-dom"
import type { StoreView } from "../../types/store"
import { retryOnlyPassingConflicts } from "../medusa-overrides/conflict-retries"
import { useGet } from "../shared/api"
import { Card, Link, Loaded, Note } from "../shared/layout"
import { NotFound } from "../shared/not-found"
import { setTimeZone } from "../shared/time-zone"
import { ActorNotice } from "./actor-notice"
import { t } from "./messages"
import { HAS_OVERVIEW, HOME, mayOpen } from "./page-access"
import { OmittedNotice } from "./omitted-notice"
import { setPageActor } from "./page-actor"
import { isStaff, setRole } from "./role"
import { StoreNotice } from "./store-notice"
import { StoreViewBanner } from "./store-view"

function SuperAdminShell({
  userId,
  children,
}: PropsWithChildren<{ userId: string }>): ReactElement {
  const query = useGet<{ store_view: StoreView | null }>("/store-view")
  return (
    <Loaded query={query}>
      {({ store_view }) => {
        setRole(store_view ? "support" : "super-admin")
        setPageActor(userId, store_view?.store_id)
        return (
          <>
            {children}
            {store_view && <StoreViewBanner view={store_view} />}
          </>
        )
      }}
    </Loaded>
  )
}

/** Wraps the whole dashboard, and sets the user's role and time zone before any page is rendered. */
export function Shell({ children }: PropsWithChildren): ReactElement | null {
  retryOnlyPassingConflicts(useMedusa().client.client)
  const [{ user }, { store, isLoading, errorUpdateCount }] = [useAdminGetSession(), useAdminStore()]
  // The store cannot be read once a view as a store has ended, and the page has to say so.
  if (isLoading && !errorUpdateCount) return null
  setTimeZone(store?.time_zone ?? "UTC")
  const pages = (
    <Fragment key={store?.time_zone}>
      {children}
      <ActorNotice />
    </Fragment>
  )
  if (user?.store_id === null) return <SuperAdminShell userId={user.id}>{pages}</SuperAdminShell>
  if (user) setPageActor(user.id)
  setRole(user?.role === "admin" ? "store-admin" : "member")
  return pages
}

/** The routes of Medusa's `pages/a.tsx`, which shows nothing for any other address. */
const MEDUSA_SECTIONS = [
  "collections",
  "customers",
  "discounts",
  "draft-orders",
  "gift-cards",
  "inventory",
  "oauth",
  "orders",
  "pricing",
  "product-categories",
  "products",
  "publishable-api-keys",
  "sales-channels",
  "settings",
]

/** Wraps each page. A page that the role may not open is not rendered, even when its URL is typed in. */
export function Page({ children }: PropsWithChildren): ReactElement {
  const { pathname } = useLocation()
  const added = useRoutes()
    .getTopLevelRoutes()
    .map(({ path }) => path.replace(/^\//, ""))
  if (matchPath("/a", pathname)) return <Navigate to={HOME} replace />
  if (![...MEDUSA_SECTIONS, ...added].some((path) => matchPath(`/a/${path}/*`, pathname)))
    return <NotFound />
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
