import { CheckCircleSolid, CircleDottedLine } from "@medusajs/icons"
import { Heading } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Checklist } from "../../types/readiness"
import { useGet } from "../shared/api"
import { Link } from "../shared/layout"
import { t } from "./messages"

const ITEMS: Record<keyof Checklist, [text: string, to?: string]> = {
  profile: [t("checklist.profile"), "/a/settings/store-profile"],
  legal: [t("checklist.legal"), "/a/settings/store-profile"],
  shipping: [t("checklist.shipping"), "/a/settings/shipping"],
  payouts: [t("checklist.payouts"), "/a/payouts"],
  region: [t("checklist.region"), "/a/settings/regions"],
  commission: [t("checklist.commission"), "/a/commission"],
  mail: [t("checklist.mail")],
  payment: [t("checklist.payment"), "/a/settings/brand"],
}

/** Lists what has to be set up before the first sale. The list disappears once every item is done. */
export function SetupChecklist(): ReactElement | null {
  const items = Object.entries(useGet<{ checklist: Checklist }>("/checklist").data?.checklist ?? {})
  if (items.every(([, isDone]) => isDone)) return null
  return (
    <section aria-label={t("checklist.title")} className="gap-xsmall txt-small flex flex-col">
      <Heading level="h3">{t("checklist.title")}</Heading>
      {items.map(([name, isDone]) => {
        const [text, to] = ITEMS[name as keyof Checklist]
        return (
          <p key={name} className="gap-xsmall flex">
            <span
              role="img"
              aria-label={isDone ? t("checklist.done") : t("checklist.toDo")}
              className={isDone ? "text-emerald-60" : "text-grey-50"}
            >
              {isDone ? <CheckCircleSolid /> : <CircleDottedLine />}
            </span>
            {to && !isDone ? <Link to={to}>{text}</Link> : text}
          </p>
        )
      })}
    </section>
  )
}
