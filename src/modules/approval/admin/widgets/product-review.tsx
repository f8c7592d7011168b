import type { ProductDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { Card, Note } from "../../../../admin/shared/layout"
import { isStaff } from "../../../../admin/shell/role"
import { linesOfText } from "../../../../platform/language/lines"
import { Changes } from "../changes"
import { t } from "../messages"
import { ProductDecision } from "../product-decision"

/** Shows that the product is waiting for approval, or why it was rejected. */
const ProductReviewWidget = ({ product }: ProductDetailsWidgetProps): ReactElement | null => {
  const { id, title, version, status, rejection_reason } = product
  const resubmitHint = isStaff() && t("approval.rejected.hint")
  if (status !== "proposed" && status !== "rejected") return null
  return (
    <div>
      {status === "proposed" && (
        <Card
          title={t("approval.waiting.title")}
          hint={t("approval.waiting.hint")}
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
        <Card
          title={t("approval.rejected.title")}
          hint={linesOfText(rejection_reason, resubmitHint).trim()}
        />
      )}
    </div>
  )
}

export const config: WidgetConfig = { zone: "product.details.before" }

export default ProductReviewWidget
