import { useAdminStore, useMedusa } from "medusa-react"
import { useCallback, useEffect, type ReactElement } from "react"
import type { StoreView } from "../../types/store"
import { formatTimeOfDay } from "../shared/format"
import { discardEdits, mayDiscardEdits } from "../shared/unsaved-edits"
import { load } from "./load"
import { t } from "./messages"

/** Shown while a super-admin views the dashboard as a store. */
export function StoreViewBanner({
  view: { store_id, expires_at },
}: {
  view: StoreView
}): ReactElement {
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
