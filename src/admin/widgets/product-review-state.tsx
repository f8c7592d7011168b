import type { ProductDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import { Container, Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"

const ProductReviewStateWidget = ({ product }: ProductDetailsWidgetProps): ReactElement | null => {
  const isRejected = product.status === "rejected"
  if (!isRejected && product.status !== "proposed") return null
  return (
    <Container className="mb-base" role="status">
      <Heading level="h2">{isRejected ? "Not approved" : "Waiting for approval"}</Heading>
      <Text className="text-ui-fg-subtle whitespace-pre-wrap">
        {isRejected
          ? `${product.rejection_reason ?? ""}\nPublish it again to have it looked at anew.`.trim()
          : "Shoppers will see this product once the marketplace has approved it."}
      </Text>
    </Container>
  )
}

export const config: WidgetConfig = { zone: "product.details.before" }

export default ProductReviewStateWidget
