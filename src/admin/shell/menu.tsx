import {
  ArrowRightOnRectangle,
  BuildingStorefront,
  ChartBar,
  CogSixTooth,
  CurrencyDollar,
  Gift,
  ReceiptPercent,
  ShoppingCart,
  SquaresPlus,
  Swatch,
  Tag,
  Users,
} from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import { useRoutes } from "medusa-dashboard/providers/route-provider"
import { useAdminGetSession, useAdminStore } from "medusa-react"
import { useState, type ComponentType, type ReactElement } from "react"
import { NavLink } from "react-router-dom"
import { useApi } from "../shared/api"
import { messageOf } from "../shared/errors"
import { Problem } from "../shared/layout"
import { useMarketplace } from "../shared/marketplace"
import { t as common } from "../shared/messages"
import { load } from "./load"
import { t } from "./messages"
import { HAS_OVERVIEW, mayOpen } from "./page-access"
import { isStaff } from "./role"

type Entry = [path: string, label: string, icon: ComponentType]

const OVERVIEW: Entry = ["/a/overview", t("menu.overview"), ChartBar]

const FIRST: Entry[] = [
  ...(HAS_OVERVIEW ? [OVERVIEW] : []),
  ["/a/orders", common("label.orders"), ShoppingCart],
  ["/a/products", common("label.products"), Tag],
  ["/a/product-categories", common("label.categories"), Swatch],
  ["/a/customers", t("menu.customers"), Users],
  ["/a/discounts", t("menu.discounts"), ReceiptPercent],
  ["/a/gift-cards", t("menu.giftCards"), Gift],
  ["/a/pricing", t("menu.pricing"), CurrencyDollar],
]

const ROW =
  "txt-compact-small-plus text-grey-70 gap-small hover:bg-grey-10 medium:py-1.5 flex w-full items-center rounded-md px-2 py-2.5"

/** The sidebar. On a narrow screen it is hidden until it is opened, and cannot be reached with the Tab key. */
export function Menu({ isOpen }: { isOpen: boolean }): ReactElement {
  const [{ store }, { user }, marketplace, api] = [
    useAdminStore(),
    useAdminGetSession(),
    useMarketplace(),
    useApi(),
  ]
  const [problem, setProblem] = useState<string>()
  const added = useRoutes()
    .getLinks()
    .map(({ path, label, icon }): Entry => [`/a${path}`, label, icon ?? SquaresPlus])
  const entries = [
    ...FIRST,
    ...added,
    ["/a/settings", t("menu.settings"), CogSixTooth] as Entry,
  ].filter(([path]) => mayOpen(path))
  const shopPath = isStaff() && store?.status === "active" ? `/stores/${store.handle}` : "/"

  /** Ends with a full page load, so that the next user cannot see this user's cached data. */
  async function signOut(): Promise<void> {
    try {
      await api.delete("/auth")
    } catch (error) {
      if (Object(error).response?.status !== 401) return setProblem(messageOf(error))
    }
    load("/login")
  }

  return (
    <div
      className={clx(
        "border-grey-20 p-base medium:top-0 medium:flex medium:w-60 gap-base fixed bottom-0 left-0 top-14 z-20 w-full flex-col overflow-y-auto border-r bg-white",
        isOpen ? "flex" : "hidden",
      )}
    >
      <div className="px-2">
        <p className="txt-large-plus truncate">{store?.name}</p>
        <p className="txt-xsmall text-ui-fg-subtle truncate">{user?.email}</p>
      </div>
      <nav aria-label={t("menu.landmark")} className="grow">
        {entries.map(([path, label, Icon]) => (
          <NavLink
            key={path}
            to={path}
            className={`${ROW} aria-[current=page]:bg-grey-10 aria-[current=page]:text-grey-90`}
          >
            <Icon />
            {label}
          </NavLink>
        ))}
      </nav>
      <div>
        {marketplace?.shop_url && (
          <a href={shopPath} className={ROW}>
            <BuildingStorefront />
            {t("menu.seeShop")}
          </a>
        )}
        <button className={ROW} onClick={signOut}>
          <ArrowRightOnRectangle />
          {t("menu.signOut.label")}
        </button>
        {problem && <Problem>{t("menu.signOut.failed", { problem })}</Problem>}
      </div>
    </div>
  )
}
