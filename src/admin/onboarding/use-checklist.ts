import type { Checklist } from "../../types/readiness"
import { useGet } from "../shared/api"
import { t } from "./messages"

export interface ChecklistItem {
  text: string
  /** The page on which the item is set up. */
  to?: string
  isDone: boolean
}

const ITEMS: Record<keyof Checklist, Omit<ChecklistItem, "isDone">> = {
  profile: { text: t("checklist.profile"), to: "/a/settings/store-profile" },
  legal: { text: t("checklist.legal"), to: "/a/settings/store-profile" },
  shipping: { text: t("checklist.shipping"), to: "/a/settings/shipping" },
  payouts: { text: t("checklist.payouts"), to: "/a/payouts" },
  region: { text: t("checklist.region"), to: "/a/settings/markets" },
  commission: { text: t("checklist.commission"), to: "/a/commission" },
  mail: { text: t("checklist.mail") },
  payment: { text: t("checklist.payment"), to: "/a/settings/brand" },
}

/** What has to be set up before the first sale. Undefined while it loads, or if it is not wanted. */
export function useChecklist(isWanted: boolean): ChecklistItem[] | undefined {
  const { data, isError } = useGet<{ checklist: Checklist }>(isWanted ? "/checklist" : null)
  if (!data) return isError ? [] : undefined
  return Object.entries(data.checklist).map(([name, isDone]) => ({
    ...ITEMS[name as keyof Checklist],
    isDone,
  }))
}
