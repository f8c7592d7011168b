import type { ProductDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { Card } from "../shared/layout"
import { StoreLink } from "../shared/values"
import { isStaff } from "../shell/role"
import { ProductDecision } from "../stores/product-decision"

/** Whose the product is, and where it stands in review. */
const ProductStandingWidget = ({ product }: ProductDetailsWidgetProps): ReactElement | null => {
  const { id, title, version, status, store_id, rejection_reason } = product
  const again = isStaff() ? "\nPublish it again to have it looked at anew." : ""
  if (isStaff() && status !== "proposed" && status !== "rejected") return null
  return (
    <div className="gap-xsmall mb-base flex flex-col">
      {!isStaff() && <Card title="Sold by" hint={<StoreLink id={store_id} />} />}
      {status === "proposed" && (
        <Card
          title="Waiting for approval"
          hint="Shoppers will see this product once the marketplace has approved it."
          actions={!isStaff() && <ProductDecision {...{ id, title, version }} />}
        />
      )}
      {status === "rejected" && (
        <Card title="Not approved" hint={`${rejection_reason ?? ""}${again}`.trim()} />
      )}
    </div>
  )
}

export const config: WidgetConfig = { zone: "product.details.before" }

export default ProductStandingWidget
