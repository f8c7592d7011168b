import type { ShippingOption } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { TranslateAction } from "../action"

const ShippingOptionTranslationsWidget = ({ option }: { option: ShippingOption }): ReactElement => (
  <TranslateAction
    kind="shipping_option"
    path={`/shipping-options/${option.id}`}
    name={option.name}
  />
)

export const config: WidgetConfig = { zone: "shipping_option.actions" }

export default ShippingOptionTranslationsWidget
