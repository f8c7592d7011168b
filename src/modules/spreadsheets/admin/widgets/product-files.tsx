import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { Export } from "../export"
import { ImportProducts } from "../import"

const ProductFilesWidget = (): ReactElement => (
  <>
    <ImportProducts />
    <Export type="product-export" title="Export products" />
  </>
)

export const config: WidgetConfig = { zone: "product.list.actions" }

export default ProductFilesWidget
