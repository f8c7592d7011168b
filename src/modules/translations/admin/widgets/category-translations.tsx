import type { ProductCategory } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { TranslateAction } from "../action"

const CategoryTranslationsWidget = ({ category }: { category: ProductCategory }): ReactElement => (
  <TranslateAction
    kind="category"
    path={`/product-categories/${category.id}`}
    name={category.name}
  />
)

export const config: WidgetConfig = { zone: "category.actions" }

export default CategoryTranslationsWidget
