import type { PriceListDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { Card } from "../shared/layout"
import { isStaff } from "../shell/role"

const PriceListOwnerWidget = ({ priceList }: PriceListDetailsWidgetProps): ReactElement | null =>
  isStaff() && !priceList.store_id ? (
    <Card
      title="The marketplace's price list"
      hint="While it runs, your goods in it sell at these prices. Only a super-admin can change it."
    />
  ) : null

export const config: WidgetConfig = { zone: "price_list.details.before" }

export default PriceListOwnerWidget
