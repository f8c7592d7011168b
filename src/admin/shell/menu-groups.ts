import {
  ChartBar,
  CogSixTooth,
  Gift,
  GlobeEurope,
  ReceiptPercent,
  ShoppingCart,
  Sparkles,
  SquaresPlus,
  Swatch,
  Tag,
  Users,
} from "@medusajs/icons"
import { useRoutes } from "medusa-dashboard/providers/route-provider"
import type { ComponentType } from "react"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import { HAS_OVERVIEW, mayOpen } from "./page-access"
import { isStaff } from "./role"

export interface MenuEntry {
  path: string
  label: string
  icon: ComponentType
}

export interface MenuGroup {
  /** The first group, the daily work, has no title. */
  title?: string
  entries: MenuEntry[]
}

/** The pages that declare no link of their own. */
const BUILT_IN: MenuEntry[] = [
  ...(HAS_OVERVIEW ? [{ path: "/a/overview", label: t("menu.overview"), icon: ChartBar }] : []),
  { path: "/a/orders", label: common("label.orders"), icon: ShoppingCart },
  { path: "/a/products", label: common("label.products"), icon: Tag },
  { path: "/a/product-categories", label: common("label.categories"), icon: Swatch },
  { path: "/a/customers", label: t("menu.customers"), icon: Users },
  { path: "/a/discounts", label: t("menu.codes"), icon: ReceiptPercent },
  { path: "/a/pricing", label: t("menu.sales"), icon: Sparkles },
  { path: "/a/gift-cards", label: t("menu.giftCards"), icon: Gift },
  { path: "/a/settings/markets", label: t("menu.markets"), icon: GlobeEurope },
  { path: "/a/settings", label: t("menu.settings"), icon: CogSixTooth },
]

/** Where each page goes. The page of a module that has been left out is skipped. */
const PATHS = {
  daily: ["/a/overview", "/a/orders", "/a/messages", "/a/cases", "/a/approvals"],
  catalogue: ["/a/products", "/a/stock", "/a/product-categories"],
  shoppers: [
    "/a/customers",
    "/a/reviews",
    "/a/performance",
    "/a/discounts",
    "/a/pricing",
    "/a/gift-cards",
  ],
  money: ["/a/payouts", "/a/reports", "/a/commission"],
  manage: ["/a/stores", "/a/settings/markets", "/a/audit-log", "/a/settings"],
}

/** The groups of the menu, with the pages that the user may open. Plugins' and projects' pages form one group. */
export function useMenuGroups(): MenuGroup[] {
  const declared = useRoutes()
    .getLinks()
    .map(({ path, label, icon }) => ({ path: `/a${path}`, label, icon: icon ?? SquaresPlus }))
  const offered = [...BUILT_IN, ...declared].filter(({ path }) => mayOpen(path))
  const at = (paths: string[]): MenuEntry[] =>
    paths.flatMap((path) => offered.find((entry) => entry.path === path) ?? [])
  const placed = Object.values(PATHS).flat()
  return [
    { entries: at(PATHS.daily) },
    { title: t("menu.group.catalogue"), entries: at(PATHS.catalogue) },
    { title: t("menu.group.shoppers"), entries: at(PATHS.shoppers) },
    { title: t("menu.group.money"), entries: at(PATHS.money) },
    { title: t("menu.group.more"), entries: offered.filter(({ path }) => !placed.includes(path)) },
    {
      title: t(isStaff() ? "menu.group.store" : "menu.group.marketplace"),
      entries: at(PATHS.manage),
    },
  ].filter(({ entries }) => entries.length)
}
