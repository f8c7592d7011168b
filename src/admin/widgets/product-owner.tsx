import type { ProductDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { t } from "../products/messages"
import { Card } from "../shared/layout"
import { StoreLink } from "../shared/values"
import { isStaff } from "../shell/role"

const ProductOwnerWidget = ({ product }: ProductDetailsWidgetProps): ReactElement | null =>
  isStaff() ? null : (
    <Card title={t("products.soldBy")} hint={<StoreLink id={product.store_id} />} />
  )

export const config: WidgetConfig = { zone: "product.details.before" }

export default ProductOwnerWidget
