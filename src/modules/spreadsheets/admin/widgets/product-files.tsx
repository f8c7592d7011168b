import type { ReactElement } from "react"
import type { OwnZone } from "../../../../types/dashboard"
import { Export } from "../export"
import { ImportProducts } from "../import"

const ProductFilesWidget = (): ReactElement => (
  <>
    <ImportProducts />
    <Export type="product-export" title="Export products" />
  </>
)

export const config: { zone: OwnZone } = { zone: "product.list.actions" }

export default ProductFilesWidget
