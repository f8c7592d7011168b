import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { ReviewWarning } from "../../../../admin/products/review"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { TranslationsCard } from "../card"

const ProductTranslationsWidget = ({ product }: { product: Product }): ReactElement => (
  <TranslationsCard kind="product" path={`/products/${product.id}`}>
    <ReviewWarning product={product} />
  </TranslationsCard>
)

export const config: WidgetConfig = { zone: "product.details.after" }

export default ProductTranslationsWidget
