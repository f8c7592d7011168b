import type { Store } from "@medusajs/medusa"
import { Alert } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"

const NOTICES: Partial<Record<Store["status"], string>> = {
  pending:
    "Your store is waiting for approval. You can prepare products and shipping, and shoppers will see them once it is approved.",
  suspended:
    "Your store is suspended. It is hidden from shoppers and its payouts are held. You can still read and export, and ship and refund open orders. Other changes are refused.",
}

export function StoreNotice(): ReactElement | null {
  const store = useGet<{ store: Store }>("/store").data?.store
  const notice = store && NOTICES[store.status]
  if (!notice) return null
  return (
    <Alert variant="warning" role="status" className="mb-base whitespace-pre-wrap">
      {notice}
      {store.status_reason && `\nThe reason: ${store.status_reason}`}
    </Alert>
  )
}
