import type { PriceListDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { t } from "../lists/messages"
import { Card } from "../shared/layout"
import { isStaff } from "../shell/role"

const PriceListOwnerWidget = ({ priceList }: PriceListDetailsWidgetProps): ReactElement | null =>
  isStaff() && !priceList.store_id ? (
    <Card title={t("priceLists.marketplace.title")} hint={t("priceLists.marketplace.hint")} />
  ) : null

export const config: WidgetConfig = { zone: "price_list.details.before" }

export default PriceListOwnerWidget
