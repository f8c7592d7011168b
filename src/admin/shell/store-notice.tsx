import type { Store } from "@medusajs/medusa"
import { Alert } from "@medusajs/ui"
import type { ReactElement } from "react"
import { linesOfText } from "../../platform/language/lines"
import { useGet } from "../shared/api"
import { t } from "./messages"

const NOTICES: Partial<Record<Store["status"], string>> = {
  pending: t("storeNotice.pending"),
  suspended: t("storeNotice.suspended"),
}

export function StoreNotice(): ReactElement | null {
  const store = useGet<{ store: Store }>("/store").data?.store
  const notice = store && NOTICES[store.status]
  if (!notice) return null
  return (
    <Alert variant="warning" role="status" className="mb-base whitespace-pre-wrap">
      {linesOfText(
        notice,
        store.status_reason && t("storeNotice.reason", { reason: store.status_reason }),
      )}
    </Alert>
  )
}
