import { useAdminStore, useMedusa } from "medusa-react"
import { useCallback, useEffect, useState, type PropsWithChildren, type ReactElement } from "react"
import type { StoreView } from "../../types/store"
import { formatTimeOfDay } from "../shared/format"
import { discardEdits, mayDiscardEdits } from "../shared/unsaved-edits"
import { load } from "./load"
import { t } from "./messages"
import { HOME } from "./page-access"

function StoreViewBanner({ view: { store_id, expires_at } }: { view: StoreView }): ReactElement {
  const { store } = useAdminStore()
  const { client } = useMedusa()
  const leave = useCallback(
    () =>
      client.admin.custom.delete("/store-view").finally(() => {
        discardEdits()
        load(`/a/stores/${store_id}`)
      }),
    [client, store_id],
  )
  useEffect(() => {
    const timer = setTimeout(leave, Date.parse(expires_at) - Date.now())
    return () => clearTimeout(timer)
  }, [leave, expires_at])

  const until = formatTimeOfDay(expires_at)
  // The banner is fixed at the bottom and above everything, because Medusa's modal forms cover the whole
  // window and have their buttons at the top.
  return (
    <div className="border-orange-40 pointer-events-none fixed inset-0 z-[9999] flex items-end border-4">
      <div
        role="status"
        className="bg-orange-40 text-grey-90 txt-compact-small-plus gap-small px-base pointer-events-auto mx-auto flex w-fit rounded-t-lg py-1.5"
      >
        {store
          ? t("storeView.banner", { store: store.name, until })
          : t("storeView.bannerWithoutName", { until })}
        <button type="button" className="underline" onClick={() => mayDiscardEdits() && leave()}>
          {t("storeView.leave")}
        </button>
      </div>
    </div>
  )
}

/**
 * Shows a banner while a super-admin views the dashboard as a store. Reloads the dashboard when another tab
 * starts or ends such a view.
 */
export function StoreViewFrame({
  view,
  children,
}: PropsWithChildren<{ view: StoreView | null }>): ReactElement {
  const [first] = useState(view?.store_id)
  const hasChanged = first !== view?.store_id
  useEffect(() => {
    if (hasChanged) load(HOME)
  }, [hasChanged])
  return (
    <>
      {!hasChanged && children}
      {view && <StoreViewBanner view={view} />}
    </>
  )
}
