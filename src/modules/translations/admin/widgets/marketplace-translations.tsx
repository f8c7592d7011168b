import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { TranslationsCard } from "../card"

const MarketplaceTranslationsWidget = (): ReactElement => (
  <TranslationsCard kind="marketplace" path="/marketplace" />
)

export const config: WidgetConfig = { zone: "marketplace.details.after" }

export default MarketplaceTranslationsWidget
