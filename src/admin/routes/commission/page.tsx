import type { RouteConfig } from "@medusajs/admin"
import { ReceiptPercent } from "@medusajs/icons"
import type { ReactElement } from "react"
import { RulesCard, WhichRuleCard } from "../../commission/rules"
import { Stack } from "../../shared/layout"

const CommissionPage = (): ReactElement => {
  return (
    <Stack>
      <RulesCard />
      <WhichRuleCard />
    </Stack>
  )
}

export const config: RouteConfig = { link: { label: "Commission", icon: ReceiptPercent } }

export default CommissionPage
