import type { PriceListDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { t } from "../sales/messages"
import { Card } from "../shared/layout"
import { isStaff } from "../shell/role"

const PriceListOwnerWidget = ({ priceList }: PriceListDetailsWidgetProps): ReactElement | null =>
  isStaff() && !priceList.store_id ? (
    <Card title={t("pricing.marketplace.title")} hint={t("pricing.marketplace.hint")} />
  ) : null

export const config: WidgetConfig = { zone: "price_list.details.before" }

export default PriceListOwnerWidget
