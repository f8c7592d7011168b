import { CheckCircleSolid, CircleDottedLine } from "@medusajs/icons"
import { Heading } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Checklist } from "../../types/readiness"
import { useGet } from "../shared/api"
import { Link } from "../shared/layout"

const ITEMS: Record<keyof Checklist, [text: string, to?: string]> = {
  profile: ["Add a logo and a description", "/a/settings/store-profile"],
  legal: ["Give your legal name and address, for invoices", "/a/settings/store-profile"],
  shipping: ["Add a shipping option", "/a/settings/shipping"],
  payouts: ["Say where your payouts go", "/a/payouts"],
  region: ["Add a region with its countries", "/a/settings/regions"],
  commission: ["Set a commission", "/a/commission"],
  mail: ["Send mail: set SMTP_URL in the environment"],
  payment: [
    "Take payment: Stripe in a region, or instructions for manual payment",
    "/a/settings/brand",
  ],
}

/** What has to be set up before the first sale. It goes when all of it is. */
export function SetupChecklist(): ReactElement | null {
  const items = Object.entries(useGet<{ checklist: Checklist }>("/checklist").data?.checklist ?? {})
  if (items.every(([, isDone]) => isDone)) return null
  return (
    <section aria-label="Still to set up" className="gap-xsmall txt-small flex flex-col">
      <Heading level="h3">Still to set up</Heading>
      {items.map(([name, isDone]) => {
        const [text, to] = ITEMS[name as keyof Checklist]
        return (
          <p key={name} className="gap-xsmall flex">
            <span
              role="img"
              aria-label={isDone ? "Done" : "To do"}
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
