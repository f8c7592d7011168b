import type { RouteConfig } from "@medusajs/admin"
import { ReceiptPercent } from "@medusajs/icons"
import type { ReactElement } from "react"
import { Stack } from "../../../../../admin/shared/layout"
import { RulesCard, WhichRuleCard } from "../../commission/rules"
import { t } from "../../messages"

const CommissionPage = (): ReactElement => {
  return (
    <Stack>
      <RulesCard />
      <WhichRuleCard />
    </Stack>
  )
}

export const config: RouteConfig = { link: { label: t("commission.title"), icon: ReceiptPercent } }

export default CommissionPage
