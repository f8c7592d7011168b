import type { ReactElement } from "react"
import type { PublicStore } from "../../../types/store"
import { useShop } from "../web/shop"

export function StoreBadge({ has_badge }: Pick<PublicStore, "has_badge">): ReactElement | null {
  const { t } = useShop()
  if (!has_badge) return null
  return (
    <span className="badge shipped" title={t("store.badgeHint")}>
      {t("store.badge")}
    </span>
  )
}
