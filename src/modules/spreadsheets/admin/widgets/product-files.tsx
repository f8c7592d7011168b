import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { Export } from "../export"
import { ImportProducts } from "../import"
import { t } from "../messages"

const ProductFilesWidget = (): ReactElement => (
  <>
    <ImportProducts />
    <Export type="product-export" title={t("export.products.title")} />
  </>
)

export const config: WidgetConfig = { zone: "product.list.actions" }

export default ProductFilesWidget
