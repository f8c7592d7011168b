import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { useLocalesToTranslate } from "../../../translations/admin/locales"
import { Export } from "../export"
import { ImportProducts } from "../import"
import { t } from "../messages"
import { TranslationFiles } from "../translation-files"

const ProductFilesWidget = (): ReactElement => (
  <>
    <ImportProducts />
    <Export type="product-export" title={t("export.products.title")} />
    {useLocalesToTranslate().length > 0 && <TranslationFiles />}
  </>
)

export const config: WidgetConfig = { zone: "product.list.actions" }

export default ProductFilesWidget
