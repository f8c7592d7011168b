import { useAdminStore, useMedusa } from "medusa-react"
import { useCallback, useEffect, useState, type PropsWithChildren, type ReactElement } from "react"
import type { StoreView } from "../../types/store"
import { formatTimeOfDay } from "../shared/format"
import { load } from "./load"
import { t } from "./messages"
import { HOME } from "./offered"

function Marker({ view: { store_id, expires_at } }: { view: StoreView }): ReactElement {
  const { store } = useAdminStore()
  const { client } = useMedusa()
  const leave = useCallback(
    () => client.admin.custom.delete("/store-view").finally(() => load(`/a/stores/${store_id}`)),
    [client, store_id],
  )
  useEffect(() => {
    const timer = setTimeout(leave, Date.parse(expires_at) - Date.now())
    return () => clearTimeout(timer)
  }, [leave, expires_at])

  const until = formatTimeOfDay(expires_at)
  // Fixed and in front, because Medusa's forms cover the whole window. Their buttons are at the top.
  return (
    <div className="border-orange-40 pointer-events-none fixed inset-0 z-[9999] flex items-end border-4">
      <div
        role="status"
        className="bg-orange-40 text-grey-90 txt-compact-small-plus gap-small px-base pointer-events-auto mx-auto flex w-fit rounded-t-lg py-1.5"
      >
        {store
          ? t("storeView.banner", { store: store.name, until })
          : t("storeView.bannerWithoutName", { until })}
        <button type="button" className="underline" onClick={leave}>
          {t("storeView.leave")}
        </button>
      </div>
    </div>
  )
}

/** Marks a view as a store, and starts afresh when another tab has begun or left one. */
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
      {view && <Marker view={view} />}
    </>
  )
}
