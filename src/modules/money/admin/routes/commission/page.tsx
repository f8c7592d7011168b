import type { RouteConfig } from "@medusajs/admin"
import { ReceiptPercent } from "@medusajs/icons"
import type { ReactElement } from "react"
import { Stack } from "../../../../../admin/shared/layout"
import { RulesCard, WhichRuleCard } from "../../commission/rules"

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
