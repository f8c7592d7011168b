import type { ProductDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { Card, Note } from "../../../../admin/shared/layout"
import { isStaff } from "../../../../admin/shell/role"
import { Changes } from "../changes"
import { ProductDecision } from "../product-decision"

/** Where the product stands in review. */
const ProductReviewWidget = ({ product }: ProductDetailsWidgetProps): ReactElement | null => {
  const { id, title, version, status, rejection_reason } = product
  const again = isStaff() ? "\nPublish it again to have it looked at anew." : ""
  if (status !== "proposed" && status !== "rejected") return null
  return (
    <div>
      {status === "proposed" && (
        <Card
          title="Waiting for approval"
          hint="Shoppers will see this product once the marketplace has approved it."
          actions={!isStaff() && <ProductDecision {...{ id, title, version }} />}
        >
          {!isStaff() && (
            <Note>
              <Changes id={id} />
            </Note>
          )}
        </Card>
      )}
      {status === "rejected" && (
        <Card title="Not approved" hint={`${rejection_reason ?? ""}${again}`.trim()} />
      )}
    </div>
  )
}

export const config: WidgetConfig = { zone: "product.details.before" }

export default ProductReviewWidget
