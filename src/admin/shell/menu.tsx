import { ArrowRightOnRectangle, BuildingStorefront } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import { useAdminGetSession, useAdminStore } from "medusa-react"
import { useState, type ReactElement } from "react"
import { Link, matchPath, useLocation } from "react-router-dom"
import { useApi } from "../shared/api"
import { messageOf } from "../shared/errors"
import { Problem } from "../shared/layout"
import { useMarketplace } from "../shared/marketplace"
import { discardEdits, mayDiscardEdits } from "../shared/unsaved-edits"
import { load } from "./load"
import { useMenuGroups } from "./menu-groups"
import { t } from "./messages"
import { isStaff } from "./role"

const ROW =
  "txt-compact-small-plus text-grey-70 gap-small hover:bg-grey-10 medium:py-1 flex w-full items-center rounded-md px-2 py-2.5"

function Pages(): ReactElement {
  const [groups, { pathname }] = [useMenuGroups(), useLocation()]
  // The longest path wins, because Markets is below Settings.
  const [current] = groups
    .flatMap(({ entries }) => entries.map(({ path }) => path))
    .filter((path) => matchPath(`${path}/*`, pathname))
    .sort((one, other) => other.length - one.length)
  return (
    <nav aria-label={t("menu.landmark")} className="gap-small flex grow flex-col">
      {groups.map(({ title, entries }, index) => (
        <div key={index} role="group" aria-label={title}>
          {title && <p className="txt-compact-xsmall-plus text-grey-50 px-2 pb-1">{title}</p>}
          {entries.map(({ path, label, icon: Icon }) => (
            <Link
              key={path}
              to={path}
              aria-current={path === current ? "page" : undefined}
              className={`${ROW} aria-[current=page]:bg-grey-10 aria-[current=page]:text-grey-90`}
            >
              <Icon />
              {label}
            </Link>
          ))}
        </div>
      ))}
    </nav>
  )
}

/** The sidebar. On a narrow screen it is hidden until it is opened, and cannot be reached with the Tab key. */
export function Menu({ isOpen }: { isOpen: boolean }): ReactElement {
  const [{ store }, { user }, marketplace, api] = [
    useAdminStore(),
    useAdminGetSession(),
    useMarketplace(),
    useApi(),
  ]
  const [problem, setProblem] = useState<string>()
  const shopPath = isStaff() && store?.status === "active" ? `/stores/${store.handle}` : "/"

  /** Ends with a full page load, so that the next user cannot see this user's cached data. */
  async function signOut(): Promise<void> {
    if (!mayDiscardEdits()) return
    try {
      await api.delete("/auth")
    } catch (error) {
      if (Object(error).response?.status !== 401) return setProblem(messageOf(error))
    }
    discardEdits()
    load("/login")
  }

  return (
    <div
      className={clx(
        "border-grey-20 p-base medium:top-0 medium:flex medium:w-60 gap-base fixed bottom-0 start-0 top-14 z-20 w-full flex-col overflow-y-auto border-e bg-white",
        isOpen ? "flex" : "hidden",
      )}
    >
      <div className="px-2">
        <p className="txt-large-plus truncate">{store?.name}</p>
        <p className="txt-xsmall text-ui-fg-subtle truncate">{user?.email}</p>
      </div>
      <Pages />
      <div>
        {marketplace?.shop_url && (
          <a href={shopPath} className={ROW}>
            <BuildingStorefront />
            {t("menu.seeShop")}
          </a>
        )}
        <button className={ROW} onClick={signOut}>
          <ArrowRightOnRectangle className="rtl:rotate-180" />
          {t("menu.signOut.label")}
        </button>
        {problem && <Problem>{t("menu.signOut.failed", { problem })}</Problem>}
      </div>
    </div>
  )
}
